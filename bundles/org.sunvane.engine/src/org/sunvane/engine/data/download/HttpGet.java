package org.sunvane.engine.data.download;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.sunvane.core.run.Cancelled;
import org.sunvane.core.run.Progress;

/** One HTTP request that can be cancelled, and that gives up on a silent server even in the middle of a reply. */
final class HttpGet {
    static final long POLL_MILLISECONDS = 50;

    /** Three times the whole record of the service that has the longest. */
    private static final int MAX_BYTES = 200_000_000;

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(20);
    private static final int HTTP_PORT = 80;

    /** By default, Java sends no password to a proxy for an HTTPS address. */
    private static final String DISABLED_SCHEMES = "jdk.http.auth.tunneling.disabledSchemes";

    private final HttpClient client;
    private final HttpRequest request;
    private final Duration timeout;

    HttpGet(URI address, Optional<URI> proxy, Duration timeout) {
        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .connectTimeout(CONNECT_TIMEOUT)
                .proxy(proxy.map(HttpGet::selector).orElse(HttpClient.Builder.NO_PROXY));
        proxy.map(URI::getUserInfo).ifPresent(login -> {
            System.getProperties().putIfAbsent(DISABLED_SCHEMES, "");
            builder.authenticator(new ProxyLogin(login));
        });
        client = builder.build();
        request =
                HttpRequest.newBuilder(address).header("User-Agent", "Sunvane").build();
        this.timeout = timeout;
    }

    /** @throws IOException if no whole reply came */
    Reply send(Progress progress) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> pending = client.sendAsync(
                request, HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(body::writeBytes)));
        try {
            int received = 0;
            long heardAt = System.nanoTime();
            while (!isDone(pending)) {
                progress.checkCancelled();
                if (body.size() > MAX_BYTES) {
                    throw new IOException("its reply does not end");
                } else if (body.size() > received) {
                    received = body.size();
                    heardAt = System.nanoTime();
                } else if (System.nanoTime() - heardAt > timeout.toNanos()) {
                    throw new HttpTimeoutException("silent");
                }
            }
            HttpResponse<Void> response = pending.join();
            return new Reply(response.statusCode(), body.toByteArray(), retryAfter(response.headers()));
        } finally {
            pending.cancel(true);
        }
    }

    private static boolean isDone(CompletableFuture<?> pending) throws IOException {
        try {
            pending.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Cancelled();
        }
    }

    /** RFC 9110 allows seconds or a date. */
    private static Optional<Duration> retryAfter(HttpHeaders headers) {
        try {
            return headers.firstValue("Retry-After")
                    .map(value -> value.matches("\\d{1,9}")
                            ? Duration.ofSeconds(Long.parseLong(value))
                            : Duration.between(
                                    Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from)));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static ProxySelector selector(URI proxy) {
        return ProxySelector.of(
                InetSocketAddress.createUnresolved(proxy.getHost(), proxy.getPort() < 0 ? HTTP_PORT : proxy.getPort()));
    }

    /** Answers the proxy's demand for a password, and never a server's. */
    private static final class ProxyLogin extends Authenticator {
        private final String[] userAndPassword;

        ProxyLogin(String login) {
            userAndPassword = (login.contains(":") ? login : login + ":").split(":", 2);
        }

        @Override
        protected PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY
                    ? new PasswordAuthentication(userAndPassword[0], userAndPassword[1].toCharArray())
                    : null;
        }
    }
}
