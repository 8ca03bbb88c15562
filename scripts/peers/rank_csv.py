"""The peer of `midrank fill --summary-only`: what one would write with pandas and SciPy.

usage: rank_csv.py INPUT.csv SUMMARY.csv
"""
import sys
from pathlib import Path

import pandas
from scipy import stats

table = pandas.read_csv(sys.argv[1])
# Without rounding, differences that are equal as decimals would not tie.
differences = (table["After"] - table["Before"]).round(9)
result = stats.wilcoxon(differences)
Path(sys.argv[2]).write_text(
    f"n,statistic,p,ranked\n{len(differences)},{result.statistic},{result.pvalue},{(differences != 0).sum()}\n")
