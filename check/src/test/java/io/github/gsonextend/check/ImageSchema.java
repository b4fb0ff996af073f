package io.github.gsonextend.check;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** GraalVM's published schema, which the build unpacks from GraalVM's own artifact. */
final class ImageSchema {
  private ImageSchema() {}

  static List<String> violations(String metadata) throws IOException {
    try (InputStream schema =
        ImageSchema.class.getResourceAsStream(
            "/schemas/reachability-metadata-schema-v1.2.0.json")) {
      return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2019_09)
          .getSchema(schema)
          .validate(metadata, InputFormat.JSON)
          .stream()
          .map(Object::toString)
          .toList();
    }
  }
}
