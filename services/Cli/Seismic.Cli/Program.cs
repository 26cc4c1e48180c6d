using System.Text;
using Seismic.Cli.Commands;
using Seismic.Cli.Terminal;
using Seismic.ServiceDefaults;

namespace Seismic.Cli;

internal static class Program
{
    private static Task<int> Main(string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return Tool.RunAsync(
            args,
            new Surroundings(Screen.OfProcess(), Settings.FromEnvironment()),
            CancellationToken.None
        );
    }
}
