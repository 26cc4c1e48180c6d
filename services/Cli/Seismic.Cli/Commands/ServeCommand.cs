using System.CommandLine;
using System.Net.NetworkInformation;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Gateway;
using Seismic.ServiceDefaults;
using Seismic.ServiceDefaults.Hosting;

namespace Seismic.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create(CommonOptions common)
    {
        (Option<string> Option, string Variable)[] options =
        [
            (
                new("--port") { Description = "For gRPC; 0 takes any free one. Default: 50051.", HelpName = "PORT" },
                Listeners.GrpcVariable
            ),
            (
                new("--http-port")
                {
                    Description = "For the dashboard and JSON. Default: 8080 if it is free, else any free one.",
                    HelpName = "PORT",
                },
                Listeners.HttpVariable
            ),
            (
                new("--bind")
                {
                    Description = "The address to listen on. Any but loopback needs API keys. Default: 127.0.0.1.",
                    HelpName = "ADDRESS",
                },
                Settings.BindVariable
            ),
        ];
        const string Description =
            "Run the API and the dashboard until stopped, and resume unfinished jobs. Example: seismic serve "
            + "--port 50051";
        var command = new Command("serve", Description) { options[0].Option, options[1].Option, options[2].Option };
        return command.Does(
            async (parsed, cancellation) =>
            {
                Settings settings = options.Aggregate(common.SettingsOf(parsed), (given, each) =>
                    given.With(each.Variable, parsed.GetValue(each.Option))
                );
                if (
                    settings.Text(Listeners.HttpVariable) is null
                    && (settings.Text(Listeners.GrpcVariable) == "0" || IsTaken(GatewayHost.HttpPort))
                )
                {
                    settings = settings.With(Listeners.HttpVariable, "0");
                }

                Option? GivenOptionFor(string variable) =>
                    options
                        .FirstOrDefault(each => each.Variable == variable && parsed.GetValue(each.Option) is not null)
                        .Option;

                EmbeddedPlatform platform;
                try
                {
                    platform = await EmbeddedPlatform.StartAsync(settings, EmbeddedRole.Server, cancellation);
                }
                catch (InvalidInputException fault) when (GivenOptionFor(fault.Problems[0].Path) is { } option)
                {
                    throw InvalidInputException.At(option.Name, fault.Problems[0].MessageWords);
                }

                await using (platform)
                {
                    Screen screen = common.ScreenOf(parsed);
                    screen.Line(Assignment(PlatformClient.ServerVariable, platform.Listeners.Grpc));
                    screen.Line(Assignment("SEISMIC_DASHBOARD", platform.Listeners.Http));
                    screen.Notify(
                        Words.Of(
                            "terminal.serving",
                            $"Serving, with the jobs in {settings.Home.Folder}. Stop with Ctrl+C."
                        )
                    );
                    await Task.Delay(Timeout.Infinite, cancellation)
                        .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                }
            }
        );
    }

    private static Words Assignment(string variable, Uri? address) =>
        Words.Name($"{variable}={address?.GetLeftPart(UriPartial.Authority)}");

    private static bool IsTaken(int port) =>
        IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Any(listener => listener.Port == port);
}
