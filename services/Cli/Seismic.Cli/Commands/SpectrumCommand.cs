using System.CommandLine;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Grpc.Core;
using Seismic.Cli.Hosting;
using Seismic.Cli.Terminal;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.ServiceDefaults.Rpc;
using static Seismic.Cli.Commands.CommonOptions;

namespace Seismic.Cli.Commands;

internal static class SpectrumCommand
{
    // Each option with the field of the request that it sets.
    private static (Option Option, string Path)[] Bindings() =>
        [
            (Number("--lat", "DEGREES", "Latitude."), "site.latitude"),
            (Number("--lon", "DEGREES", "Longitude."), "site.longitude"),
            (
                new Option<string>("--municipality")
                {
                    Description = "In place of the position: a name or an ISTAT code.",
                    HelpName = "NAME",
                },
                "site.municipality"
            ),
            (Choice<Datum>("--datum", "Of the position. Default: WGS84."), "site.datum"),
            (Choice<SoilCategory>("--soil", "Default: A, rock."), "site.soil"),
            (Choice<Topography>("--topography", "Default: T1."), "site.topography"),
            (Number("--nominal-life", "YEARS", "Default: 50."), "site.nominal_life_years"),
            (Choice<UseClass>("--use-class", "Default: II."), "site.use_class"),
            (
                Choice<Interpolation>(
                    "--interpolation",
                    "Between the grid's nodes. Default: idw, by inverse distance."
                ),
                "site.interpolation"
            ),
            (Number("--damping", "PERCENT", "Default: 5."), "spectra.damping_percent"),
            (
                Number("--q", "FACTOR", "Behaviour factor of the design spectrum. Default: 1.5."),
                "spectra.behaviour_factor"
            ),
            (
                Number("--floor-height", "METRES", "Adds the spectrum at this height in a building."),
                "spectra.floor.height_m"
            ),
            (Number("--building-height", "METRES", "Of that building."), "spectra.floor.building_height_m"),
            (
                new Option<int?>("--storeys") { Description = "Of that building.", HelpName = "COUNT" },
                "spectra.floor.storeys"
            ),
            (Number("--period", "SECONDS", "Of that building. Default: 0.05 H^0.75."), "spectra.floor.period_s"),
            (Number("--pga", "G", "Also find the return period of this peak ground acceleration."), "spectra.pga_g"),
        ];

    public static Command Create(CommonOptions common)
    {
        (Option Option, string Path)[] bindings = Bindings();
        Option<LimitState> ordinates = Choice<LimitState>(
            "--ordinates",
            "Also print this limit state's spectra; --json has all four."
        );
        var command = new Command(
            "spectrum",
            "A site's hazard and spectra. Example: seismic spectrum --lat 44.836 --lon 11.030 --soil B"
        );
        foreach (Option option in bindings.Select(binding => binding.Option).Append(ordinates))
        {
            command.Add(option);
        }

        return command.Does(
            async (parsed, cancellation) =>
            {
                var request = new GetSiteHazardRequest
                {
                    Site = new SiteInput { Soil = SoilCategory.A },
                    Spectra = new SpectraOptions(),
                };
                foreach ((Option option, string path) in bindings)
                {
                    if (parsed.GetResult(option) is { } given)
                    {
                        Set(request, path.Split('.'), given.GetValueOrDefault<object>());
                    }
                }

                if (request.Site is { HasLatitude: false, HasLongitude: false, Municipality: "" })
                {
                    throw InvalidInputException.At(
                        "",
                        Words.Of("terminal.site_needed", "Give --lat and --lon, or --municipality.")
                    );
                }

                await using PlatformClient platform = await common.ConnectAsync(
                    parsed,
                    EmbeddedRole.Hazard,
                    cancellation
                );
                SiteHazard site = await ResolveAsync(platform, request, bindings, cancellation);
                common.Print(parsed, site, screen =>
                {
                    screen.Show(site);
                    LimitState shown = parsed.GetValue(ordinates);
                    if (shown == LimitState.Unspecified && request.Spectra.Floor is not null)
                    {
                        shown = LimitState.Slv;
                    }

                    if (site.LimitStates.FirstOrDefault(state => state.LimitState == shown) is { } spectra)
                    {
                        screen.ShowOrdinates(spectra);
                    }
                });
            }
        );
    }

    private static void Set(IMessage message, ReadOnlySpan<string> path, object? value)
    {
        FieldDescriptor field = message.Descriptor.FindFieldByName(path[0]);
        if (path.Length > 1)
        {
            IMessage child = (IMessage?)field.Accessor.GetValue(message) ?? field.MessageType.Parser.ParseFrom([]);
            Set(child, path[1..], value);
            value = child;
        }

        field.Accessor.SetValue(message, value);
    }

    private static async Task<SiteHazard> ResolveAsync(
        PlatformClient platform,
        GetSiteHazardRequest request,
        (Option Option, string Path)[] bindings,
        CancellationToken cancellation
    )
    {
        try
        {
            return (await platform.Hazard.GetSiteHazardAsync(request, cancellationToken: cancellation)).Site;
        }
        catch (RpcException fault) when (RpcProblems.FromRpc(fault) is { } problems)
        {
            throw new InvalidInputException(
                problems.Select(problem => new Problem(problem)
                {
                    Path = bindings.FirstOrDefault(binding => binding.Path == problem.Path).Option?.Name ?? "",
                })
            );
        }
    }
}
