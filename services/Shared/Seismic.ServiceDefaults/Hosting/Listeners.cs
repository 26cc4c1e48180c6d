using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.ServiceDefaults.Rpc;

namespace Seismic.ServiceDefaults.Hosting;

/// <summary>Marks a connection to the port that serves only health and metrics.</summary>
internal sealed class OperationsPort;

/// <summary>
/// A process's ports. Without TLS a port speaks HTTP/1.1 or HTTP/2 but not both, so gRPC has its own. Port 0 takes any
/// free one.
/// </summary>
internal sealed class Listeners(
    IPAddress address,
    int? grpcPort,
    int? httpPort = null,
    int? operationsPort = null,
    X509Certificate2Collection? certificates = null
)
{
    public const string GrpcVariable = "SEISMIC_GRPC_PORT",
        HttpVariable = "SEISMIC_HTTP_PORT";
    private const string CertificateVariable = "SEISMIC_TLS_CERTIFICATE",
        KeyVariable = "SEISMIC_TLS_KEY";

    private ListenOptions? _grpc,
        _http,
        _inner;

    public bool IsLoopback => IPAddress.IsLoopback(address);

    public bool UsesTls => certificates is not null;

    public bool ServesGrpc => grpcPort is not null;

    public bool ServesHttp => httpPort is not null;

    public bool ServesOperations => operationsPort is not null;

    /// <summary>
    /// Adds a gRPC port on loopback, without TLS, by which the services of one process reach each other.
    /// </summary>
    public bool HasInnerPort { get; init; }

    public Uri? Grpc => AddressOf(_grpc, UsesTls);

    public Uri? Http => AddressOf(_http, UsesTls);

    public Uri? Inner => AddressOf(_inner, false);

    /// <summary>
    /// The ports are defaults for their variables. A process with no gRPC or HTTP service passes null.
    /// </summary>
    public static Listeners From(Settings settings, int? grpc, int? http, int? operations, bool hasInnerPort = false) =>
        new(
            settings.Bind,
            grpc is null ? null : settings.Port(GrpcVariable) ?? grpc,
            http is null ? null : settings.Port(HttpVariable) ?? http,
            settings.Port("SEISMIC_OPERATIONS_PORT") ?? operations,
            grpc is null ? null : ReadCertificates(settings)
        )
        {
            HasInnerPort = hasInnerPort,
        };

    public void Open(KestrelServerOptions kestrel)
    {
        // JSON carries bytes as base64, a third longer.
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxRequestBodySize = RpcSetup.LargestMessage * 4L / 3;
        _grpc = Listen(kestrel, address, grpcPort, HttpProtocols.Http2, UsesTls);
        _http = Listen(
            kestrel,
            address,
            httpPort,
            UsesTls ? HttpProtocols.Http1AndHttp2 : HttpProtocols.Http1,
            UsesTls
        );
        _inner = Listen(kestrel, IPAddress.Loopback, HasInnerPort ? 0 : null, HttpProtocols.Http2, secure: false);
        Listen(kestrel, address, operationsPort, HttpProtocols.Http1, secure: false)
            ?.Use(next =>
                connection =>
                {
                    connection.Features.Set(new OperationsPort());
                    return next(connection);
                }
            );
    }

    private static Uri? AddressOf(ListenOptions? listener, bool secure) =>
        listener is null ? null : new Uri($"{(secure ? "https" : "http")}://{listener.IPEndPoint}");

    // The first holds the private key; the others are its chain.
    private static X509Certificate2Collection? ReadCertificates(Settings settings)
    {
        if (settings.Text(CertificateVariable) is null && settings.Text(KeyVariable) is null)
        {
            return null;
        }

        try
        {
            X509Certificate2Collection chain = [];
            chain.ImportFromPemFile(settings.Required(CertificateVariable));
            using var own = X509Certificate2.CreateFromPemFile(
                settings.Required(CertificateVariable),
                settings.Required(KeyVariable)
            );

            // Windows serves only a key that came from a PKCS#12 store.
            chain[0] = X509CertificateLoader.LoadPkcs12(own.Export(X509ContentType.Pkcs12), null);
            return chain;
        }
        catch (Exception fault)
            when (fault is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            throw InvalidInputException.At(
                CertificateVariable,
                Words.Of(
                    "service.bad_certificate",
                    $"this and {KeyVariable} must name a certificate and its key in PEM form: {fault.Message}"
                )
            );
        }
    }

    private ListenOptions? Listen(
        KestrelServerOptions kestrel,
        IPAddress on,
        int? port,
        HttpProtocols protocols,
        bool secure
    )
    {
        ListenOptions? opened = null;
        if (port is { } number)
        {
            kestrel.Listen(on, number, listener =>
            {
                (opened = listener).Protocols = protocols;
                if (secure && certificates is not null)
                {
                    listener.UseHttps(https =>
                        (https.ServerCertificate, https.ServerCertificateChain) = (certificates[0], certificates)
                    );
                }
            });
        }

        return opened;
    }
}
