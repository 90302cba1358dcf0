package org.sunvane.language.ide.server;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.xtext.ide.server.concurrent.RequestManager;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.lib.Functions.Function1;

/** Carries a refusal past Xtext's scheduler, which would log a user's mistake as a crash. */
@Singleton
public class Requests extends RequestManager {
    @Inject
    public Requests(ExecutorService threads, OperationCanceledManager cancellations) {
        super(threads, cancellations);
    }

    @Override
    public synchronized <V> CompletableFuture<V> runRead(Function1<? super CancelIndicator, ? extends V> request) {
        return super.<CompletableFuture<V>>runRead(cancel -> {
                    try {
                        return CompletableFuture.completedFuture(request.apply(cancel));
                    } catch (ResponseErrorException refusal) {
                        return CompletableFuture.failedFuture(refusal);
                    }
                })
                .thenCompose(Function.identity());
    }
}
