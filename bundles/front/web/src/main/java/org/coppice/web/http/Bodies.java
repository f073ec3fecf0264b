package org.coppice.web.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of requests. Nothing goes to disk, and broken text is never guessed at. */
record Bodies(JsonCodec json, int maxBytes) {
  static final String FILE = "file";
  private static final int CHUNK = 8192;
  private static final Pattern JSON_PART =
      Pattern.compile("(?i)(^|;)content-type: *application/json");

  /** Reads a body, and stops as soon as it is too large or too late. */
  byte[] read(InputStream in, long declared, Deadline deadline) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] chunk = new byte[CHUNK];
    try {
      for (int count;
          declared <= maxBytes && body.size() <= maxBytes && (count = in.read(chunk)) >= 0; ) {
        body.write(chunk, 0, count);
        deadline.check();
      }
    } catch (IOException e) {
      deadline.check();
      throw Refusal.invalid("the body did not arrive whole");
    }
    if (declared > maxBytes || body.size() > maxBytes) {
      throw new Refusal(413, "Invalid request: the body exceeds " + maxBytes + " bytes");
    }
    return body.toByteArray();
  }

  /** The parameters of the address, and over them those of the body. */
  Parameters parse(@Nullable String query, @Nullable String contentType, byte[] body) {
    ObjectNode values = form(query == null ? "" : query);
    if (body.length > 0) {
      String header = contentType == null ? "" : contentType;
      String type = header.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
      values.setAll(
          switch (type.endsWith("+json") ? "application/json" : type) {
            case "application/json" -> object(text(body));
            case "application/x-www-form-urlencoded" -> form(text(body));
            case "multipart/form-data" -> parts(body, attribute(header, "boundary"));
            default -> throw Refusal.invalid("send JSON or a form, and say which in Content-Type");
          });
    }
    return new Parameters(values);
  }

  private ObjectNode object(String text) {
    try {
      if (json.read(text.startsWith("\uFEFF") ? text.substring(1) : text)
          instanceof ObjectNode object) {
        return object;
      }
    } catch (IOException e) {
      // The refusal is the same as for JSON that is no object.
    }
    throw new Refusal(400, "Invalid JSON format");
  }

  private static ObjectNode form(String encoded) {
    ObjectNode values = JsonNodeFactory.instance.objectNode();
    for (String pair : encoded.split("&", -1)) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        add(values, unescape(pair.substring(0, equals)), unescape(pair.substring(equals + 1)));
      }
    }
    return values;
  }

  /** Goes by way of bytes, since the JDK's decoder would replace what is not UTF-8. */
  private static String unescape(String escaped) {
    String bytes =
        new String(escaped.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    try {
      return text(
          URLDecoder.decode(bytes, StandardCharsets.ISO_8859_1)
              .getBytes(StandardCharsets.ISO_8859_1));
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("the form has a stray %; write it as %25");
    }
  }

  private ObjectNode parts(byte[] body, String boundary) {
    ObjectNode values = JsonNodeFactory.instance.objectNode();
    try {
      var parts =
          new MultipartStream(
              new ByteArrayInputStream(body),
              boundary.getBytes(StandardCharsets.ISO_8859_1),
              CHUNK,
              null);
      parts.setHeaderEncoding(StandardCharsets.UTF_8.name());
      for (boolean more = parts.skipPreamble(); more; more = parts.readBoundary()) {
        String headers = parts.readHeaders().replace("\r\n", ";");
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        parts.readBodyData(value);
        addPart(values, headers, value.toByteArray());
      }
    } catch (IOException | IllegalArgumentException e) {
      throw Refusal.invalid("the multipart form is malformed");
    }
    return values;
  }

  /** A part is the file, a list in JSON, or a text. */
  private void addPart(ObjectNode values, String headers, byte[] content) throws IOException {
    String name = attribute(headers, "name");
    String fileName = attributes(headers).get("filename");
    if (name.equals(FILE) && fileName != null) {
      if (values.has(FILE)) {
        throw Refusal.invalid("send one file at a time");
      }
      values.putPOJO(FILE, new Upload(fileName, content));
    } else if (JSON_PART.matcher(headers).find() && content.length > 0 && content[0] == '[') {
      values.set(name, json.read(text(content)));
    } else {
      add(values, name, text(content));
    }
  }

  private static Map<String, String> attributes(String header) {
    ParameterParser parser = new ParameterParser();
    parser.setLowerCaseNames(true);
    return parser.parse(header, ';');
  }

  private static String attribute(String header, String name) {
    String value = attributes(header).get(name);
    if (value == null) {
      throw Refusal.invalid("the multipart form lacks a " + name);
    }
    return value;
  }

  /** A name that is repeated makes a list. Browsers send a form's line breaks as CR LF. */
  private static void add(ObjectNode values, String name, String value) {
    String text = value.replace("\r\n", "\n");
    JsonNode earlier = values.get(name);
    if (earlier == null) {
      values.put(name, text);
    } else if (earlier instanceof ArrayNode list) {
      list.add(text);
    } else {
      values.putArray(name).add(earlier).add(text);
    }
  }

  private static String text(byte[] bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw Refusal.invalid("the text is not UTF-8");
    }
  }
}
