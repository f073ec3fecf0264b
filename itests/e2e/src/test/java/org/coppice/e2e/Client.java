package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;

/** Calls a test's own server, and holds each answer to the server's OpenAPI description. */
final class Client {
  private static final ObjectMapper JSON = new ObjectMapper();

  record Answer(int status, JsonNode body, HttpResponse<String> response) {
    JsonNode ok() {
      assertThat(status).as(response.body()).isEqualTo(200);
      return body;
    }

    void refused(int expected, String message) {
      assertThat(status).as(response.body()).isEqualTo(expected);
      assertThat(body.get("error").asText()).contains(message);
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }
  }

  final URI base;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  Client(URI base) {
    assertThat(base.getHost()).isEqualTo("127.0.0.1");
    this.base = base;
  }

  /** JSON in which apostrophes stand for quotation marks. */
  static JsonNode json(String text) throws IOException {
    return JSON.readTree(text.replace('\'', '"'));
  }

  Answer get(String path, String... headers) throws Exception {
    return send("GET", path, "application/json", "", headers);
  }

  Answer post(String path, Object body, String... headers) throws Exception {
    return send("POST", path, "application/json", JSON.writeValueAsString(body), headers);
  }

  String translate(String german) throws Exception {
    return post("/translate", Map.of("q", german, "source", "de", "target", "en"))
        .ok()
        .get("translatedText")
        .asText();
  }

  /** Sends a file in a multipart form, with further parts. */
  Answer upload(
      String path, String name, String content, Map<String, String> parts, String... headers)
      throws Exception {
    StringBuilder body = new StringBuilder();
    String start = "--boundary\r\nContent-Disposition: form-data; name=";
    parts.forEach((key, value) -> body.append(start + "\"" + key + "\"\r\n\r\n" + value + "\r\n"));
    body.append(
        start + "\"file\"; filename=\"" + name + "\"\r\n\r\n" + content + "\r\n--boundary--\r\n");
    return send("POST", path, "multipart/form-data; boundary=boundary", body.toString(), headers);
  }

  /** Follows the address that {@code /translate_file} gave, which must be this server's. */
  Answer download(Answer translated, String... headers) throws Exception {
    String address = translated.ok().get("translatedFileUrl").asText();
    assertThat(address).startsWith(base + "/download_file/");
    return get(address.substring(base.toString().length()), headers);
  }

  Answer send(String method, String path, String type, String body, String... headers)
      throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(base + path))
            .timeout(Duration.ofMinutes(3))
            .header("Content-Type", type)
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    for (int i = 0; i < headers.length; i += 2) {
      request.header(headers[i], headers[i + 1]);
    }
    HttpResponse<String> response =
        http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    if (!response.headers().firstValue("Content-Type").orElse("").startsWith("application/json")) {
      return new Answer(response.statusCode(), JSON.nullNode(), response);
    }
    JsonNode answer = JSON.readTree(response.body());
    if (!method.equals("OPTIONS")) {
      ApiDescription.INSTANCE.check(method, path, response.statusCode(), answer);
    }
    return new Answer(response.statusCode(), answer, response);
  }

  /** A request that is written by hand, for what Java's client will not send. */
  final class Raw implements AutoCloseable {
    private final Socket socket = new Socket(InetAddress.getByName(base.getHost()), base.getPort());
    private final BufferedReader in =
        new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));

    Raw(String... head) throws IOException {
      socket.setSoTimeout(180_000);
      write(String.join("\r\n", head) + "\r\nConnection: close\r\n\r\n");
    }

    void write(String text) throws IOException {
      socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }

    String line() throws IOException {
      return in.readLine();
    }

    String rest() {
      return in.lines().collect(Collectors.joining("\n"));
    }

    @Override
    public void close() throws IOException {
      socket.close();
    }
  }
}
