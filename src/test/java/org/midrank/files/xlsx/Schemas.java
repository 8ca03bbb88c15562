package org.midrank.files.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackageRelationship;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.WorkbookDocument;

/** Checks a package as Excel does before it offers a repair. */
public final class Schemas {
  private Schemas() {}

  /**
   * Every part is reachable, has a content type and follows its OOXML schema, and no link dangles.
   */
  public static void assertValid(Path file) throws Exception {
    List<XmlError> errors = new ArrayList<>();
    OPCPackage opc = OPCPackage.open(file.toFile(), PackageAccess.READ);
    try {
      Set<String> linked = new HashSet<>();
      opc.getRelationships().forEach(link -> linked.add(link.getTargetURI().getPath()));
      Set<String> parts = new HashSet<>();
      for (PackagePart part : opc.getParts()) {
        if (part.isRelationshipPart()) {
          continue;
        }
        parts.add(part.getPartName().getName());
        assertThat(part.getContentType())
            .as(part.getPartName().getName())
            .isNotEqualTo("application/xml");
        for (PackageRelationship link : part.getRelationships()) {
          linked.add(link.getTargetURI().getPath());
        }
        if (part.getContentType().matches(".*officedocument.*xml")) {
          try (InputStream xml = part.getInputStream()) {
            XmlObject document = WorkbookDocument.type.getTypeSystem().parse(xml, null, null);
            assertThat(document.schemaType().isNoType()).as(part.getPartName().getName()).isFalse();
            document.validate(new XmlOptions().setErrorListener(errors));
          }
        }
      }
      assertThat(linked).isEqualTo(parts);
    } finally {
      opc.revert();
    }
    // Excel needs xml:space to keep outer spaces, though the schema does not list it.
    errors.removeIf(error -> error.getMessage().contains("space@http://www.w3.org/XML/"));
    assertThat(errors).isEmpty();
  }
}
