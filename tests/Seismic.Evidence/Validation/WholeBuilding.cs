using System.Text.Json.Nodes;
using Seismic.Evidence.Buildings;
using Seismic.Files.Yaml;
using Seismic.Pushover;

namespace Seismic.Evidence.Validation;

/// <summary>A folder of public data with a building's files, and another program's results for it.</summary>
internal sealed class WholeBuilding(string folder)
{
    public static string[] EucBuild8 => ["cases", "whole-buildings", "euc-build-8"];

    public static string[] Petrinja => ["cases", "whole-buildings", "petrinja-parish-house"];

    public JsonNode Reference { get; } = JsonNode.Parse(File.ReadAllBytes(Path.Combine(folder, "reference.json")));

    /// <summary>The periods of the modes with the most mass along each axis, s.</summary>
    public static (double X, double Y) Periods(BuildingInput input)
    {
        // The first share holds the modes, and with this many shares it runs only one pushover.
        GlobalResults results = Examples.Global(input, share: new WorkShare(Parts: 1000));
        Mode alongX = results.Modes.MaxBy(mode => mode.MassRatioX);
        Mode alongY = results.Modes.MaxBy(mode => mode.MassRatioY);
        return (alongX.PeriodS, alongY.PeriodS);
    }

    public BuildingInput Input(string file) =>
        InputDocument.Parse(file, File.ReadAllBytes(Path.Combine(folder, file))).Read<BuildingInput>(_ => { });
}
