name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        debian: [12, 13]
    # Without an init, the processes that a test ends would stay as zombies.
    container:
      image: debian:${{ matrix.debian }}
      options: --init
    env:
      LANG: C.UTF-8
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /root/.m2/repository
          key: maven-${{ hashFiles('pom.xml') }}
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: reports-debian-${{ matrix.debian }}
          path: |
            target/*-reports
            target/site/jacoco
