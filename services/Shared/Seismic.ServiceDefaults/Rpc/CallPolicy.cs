using Grpc.Core;
using Grpc.Core.Interceptors;
using Polly;
using Polly.CircuitBreaker;
using Polly.Retry;
using Polly.Timeout;

namespace Seismic.ServiceDefaults.Rpc;

/// <summary>
/// Timeouts, retries and a circuit breaker for the calls to one server. A call that is retried must be safe to repeat.
/// </summary>
internal sealed class CallPolicy : Interceptor
{
    /// <summary>About five minutes of retries, which outlasts a restart.</summary>
    public const int Patient = 300;

    /// <summary>About three seconds of them.</summary>
    public const int Brief = 5;

    private readonly ResiliencePipeline _retrying,
        _timing;
    private volatile bool _hasAnswered,
        _isRetrying;

    /// <param name="firstRetries">While the server has never answered, as when its address is wrong.</param>
    /// <param name="timeout">Of one attempt at a unary call.</param>
    public CallPolicy(int firstRetries, int retries, TimeSpan timeout)
    {
        _retrying = new ResiliencePipelineBuilder()
            .AddRetry(
                new RetryStrategyOptions
                {
                    ShouldHandle = attempt =>
                        ValueTask.FromResult(
                            (attempt.Outcome.Exception is BrokenCircuitException || IsOutage(attempt.Outcome.Exception))
                                && attempt.AttemptNumber < (_hasAnswered ? retries : firstRetries)
                        ),
                    MaxRetryAttempts = int.MaxValue,
                    BackoffType = DelayBackoffType.Exponential,
                    Delay = TimeSpan.FromMilliseconds(200),
                    MaxDelay = TimeSpan.FromSeconds(1),
                    UseJitter = true,
                    OnRetry = _ =>
                    {
                        (_isRetrying ? null : Retrying)?.Invoke();
                        _isRetrying = true;
                        return default;
                    },
                }
            )
            .AddCircuitBreaker(
                new CircuitBreakerStrategyOptions
                {
                    ShouldHandle = attempt => ValueTask.FromResult(IsOutage(attempt.Outcome.Exception)),
                    FailureRatio = 0.5,
                    MinimumThroughput = 20,
                    SamplingDuration = TimeSpan.FromSeconds(10),
                    BreakDuration = TimeSpan.FromSeconds(2),
                }
            )
            .Build();
        _timing = new ResiliencePipelineBuilder().AddTimeout(timeout).Build();
    }

    /// <summary>Called once at the start of each outage.</summary>
    public Action? Retrying { get; set; }

    /// <summary>A connection that breaks in mid-call can surface under any status code.</summary>
    public static bool IsOutage(Exception? fault) =>
        fault
            is TimeoutRejectedException
                or RpcException { StatusCode: StatusCode.Unavailable }
                or RpcException
                {
                    StatusCode: not StatusCode.Cancelled,
                    Status.DebugException: IOException or HttpRequestException
                };

    /// <summary>For a streaming call, which has no time limit and starts again from its beginning.</summary>
    public async Task<T> RunAsync<T>(Func<CancellationToken, Task<T>> call, CancellationToken cancellation)
    {
        try
        {
            return await _retrying.ExecuteAsync(async token => await AttemptAsync(call, token), cancellation);
        }
        catch (ExecutionRejectedException rejected)
        {
            throw new RpcException(
                new Status(
                    StatusCode.Unavailable,
                    rejected is TimeoutRejectedException
                        ? "the call timed out."
                        : "the last calls to it have all failed."
                )
            );
        }
    }

    public void NoteAnswer()
    {
        _hasAnswered = true;
        _isRetrying = false;
    }

    public override AsyncUnaryCall<TResponse> AsyncUnaryCall<TRequest, TResponse>(
        TRequest request,
        ClientInterceptorContext<TRequest, TResponse> context,
        AsyncUnaryCallContinuation<TRequest, TResponse> continuation
    )
    {
        async ValueTask<TResponse> CallAsync(CancellationToken token)
        {
            using AsyncUnaryCall<TResponse> call = continuation(
                request,
                new ClientInterceptorContext<TRequest, TResponse>(
                    context.Method,
                    context.Host,
                    context.Options.WithCancellationToken(token)
                )
            );
            return await call.ResponseAsync;
        }

        Task<TResponse> response = RunAsync(
            token => _timing.ExecuteAsync(CallAsync, token).AsTask(),
            context.Options.CancellationToken
        );
        return new AsyncUnaryCall<TResponse>(
            response,
            Task.FromResult(Metadata.Empty),
            () => Status.DefaultSuccess,
            () => Metadata.Empty,
            () => { }
        );
    }

    private async Task<T> AttemptAsync<T>(Func<CancellationToken, Task<T>> call, CancellationToken cancellation)
    {
        try
        {
            T answer = await call(cancellation);
            NoteAnswer();
            return answer;
        }
        catch (OperationCanceledException fault) when (!cancellation.IsCancellationRequested)
        {
            // The channel gives up a connection attempt in this way when it begins another.
            throw new RpcException(new Status(StatusCode.Unavailable, "the connection was lost.", fault));
        }
        catch (RpcException fault) when (fault.Status.DebugException is null)
        {
            _hasAnswered = true;
            throw;
        }
    }
}
