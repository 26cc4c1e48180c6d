using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Grpc.Core;
using Grpc.Core.Interceptors;
using Grpc.Net.Client;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.ServiceDefaults.Rpc;

/// <summary>A channel to one server, which sends a key with every call.</summary>
internal sealed class Connection : IDisposable
{
    private const string AuthorityVariable = "SEISMIC_TLS_CA";

    private readonly GrpcChannel _channel;

    public Connection(Uri address, string? key, CallPolicy policy, Settings settings)
    {
        // An office proxy must not get the calls that stay on this machine.
        var handler = new SocketsHttpHandler
        {
            UseProxy = !address.IsLoopback,
            EnableMultipleHttp2Connections = true,
            ConnectTimeout = TimeSpan.FromSeconds(10),
            KeepAlivePingDelay = TimeSpan.FromSeconds(30),
            KeepAlivePingTimeout = TimeSpan.FromSeconds(30),
            SslOptions =
            {
                CertificateChainPolicy = address.Scheme == Uri.UriSchemeHttps ? OwnAuthority(settings) : null,
            },
        };
        _channel = GrpcChannel.ForAddress(
            address,
            new GrpcChannelOptions
            {
                MaxReceiveMessageSize = RpcSetup.LargestMessage,
                MaxReconnectBackoff = TimeSpan.FromSeconds(1),
                ThrowOperationCanceledOnCancellation = true,
                DisposeHttpClient = true,
                HttpHandler = handler,
            }
        );
        Once = key is null
            ? _channel.CreateCallInvoker()
            : _channel.Intercept(headers => [.. headers, new Metadata.Entry("authorization", $"Bearer {key}")]);
        (Policy, Calls) = (policy, Once.Intercept(policy));
    }

    public CallPolicy Policy { get; }

    /// <summary>Its unary calls follow the policy.</summary>
    public CallInvoker Calls { get; }

    /// <summary>For a call that must not be repeated.</summary>
    public CallInvoker Once { get; }

    /// <param name="source">The option or variable that gave the text.</param>
    public static Uri ParseAddress(string text, string source) =>
        Uri.TryCreate(text.Contains("://") ? text : $"http://{text}", UriKind.Absolute, out Uri? address)
        && address.Scheme is "http" or "https"
            ? address
            : throw InvalidInputException.At(
                source,
                Words.Of("service.bad_address", $"'{text}' is not an address such as http://127.0.0.1:50051.")
            );

    public void Dispose() => _channel.Dispose();

    private static X509ChainPolicy? OwnAuthority(Settings settings)
    {
        if (settings.Text(AuthorityVariable) is not { } path)
        {
            return null;
        }

        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
        };
        try
        {
            policy.CustomTrustStore.ImportFromPemFile(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or CryptographicException)
        {
            throw InvalidInputException.At(AuthorityVariable, Words.Name(fault.Message));
        }

        return policy.CustomTrustStore.Count > 0
            ? policy
            : throw InvalidInputException.At(
                AuthorityVariable,
                Words.Of("service.no_certificate", $"'{path}' holds no certificate in PEM form.")
            );
    }
}
