using MassTransit;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.ServiceDefaults.Bus;

/// <summary>The RabbitMQ server of a cluster.</summary>
internal sealed class Broker(Uri address)
{
    private const string Variable = "SEISMIC_BROKER";

    public static Broker From(Settings settings) =>
        Uri.TryCreate(settings.Required(Variable), UriKind.Absolute, out Uri? address)
        && address.Scheme is "amqp" or "amqps"
        && address.UserInfo.Contains(':')
            ? new Broker(address)
            : throw InvalidInputException.At(
                Variable,
                Words.Of(
                    "service.bad_broker_address",
                    "must look like amqp://USER:PASSWORD@HOST:5672/, or amqps:// for TLS."
                )
            );

    // The address is given in parts, so that none that MassTransit logs holds the password.
    public void Configure(IRabbitMqBusFactoryConfigurator rabbit)
    {
        bool secure = address.Scheme == "amqps";
        string[] login = address.UserInfo.Split(':', 2);
        string virtualHost = Uri.UnescapeDataString(address.AbsolutePath[1..]) is { Length: > 0 } named ? named : "/";
        rabbit.Host(
            address.Host,
            (ushort)(
                address.Port > 0 ? address.Port
                : secure ? 5671
                : 5672
            ),
            virtualHost,
            host =>
            {
                host.Username(Uri.UnescapeDataString(login[0]));
                host.Password(Uri.UnescapeDataString(login[1]));
                host.PublisherConfirmation = true;
                host.Heartbeat(TimeSpan.FromSeconds(20));
                if (secure)
                {
                    host.UseSsl(tls =>
                    {
                        tls.ServerName = address.Host;
                        tls.EnforcePolicyErrors((System.Net.Security.SslPolicyErrors)~0);
                    });
                }
            }
        );
    }
}
