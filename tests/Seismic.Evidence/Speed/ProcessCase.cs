using Seismic.Evidence.Buildings;
using Seismic.Evidence.Cases;
using Seismic.Files.Yaml;

namespace Seismic.Evidence.Speed;

/// <summary>One command of the whole-process benchmark.</summary>
/// <param name="Runs">How many times each version runs it.</param>
/// <param name="Input">The text of its file, given the folder of the release's examples.</param>
internal sealed record ProcessCase(string Name, int Runs, string[] Command, Func<string, string> Input)
{
    private static readonly string[] GlobalOnly = ["assess", "--only", "global"];

    public static IReadOnlyList<ProcessCase> All { get; } =
    [
        new("tie", 5, ["check"], Example("tie.yaml")),
        new("house", 5, ["assess"], Example("house.yaml")),
        new("first_house", 3, ["assess"], Example("house.yaml")) { IsFirstRun = true },
        new("speed_100", 3, GlobalOnly, _ => WithOwnFrame("speed_100")),
        new("speed_400", 3, GlobalOnly, _ => WithOwnFrame("speed_400")),
        new("speed_1600", 1, GlobalOnly, _ => WithOwnFrame("speed_1600")),
        new("block", 1, ["assess"], _ => BlockAsItIs()),
    ];

    /// <summary>If so, each run has a new SEISMIC_HOME, and creates its database.</summary>
    public bool IsFirstRun { get; private init; }

    private static Func<string, string> Example(string name) =>
        examples => File.ReadAllText(Path.Combine(examples, name));

    private static string BlockAsItIs()
    {
        BuildingInput block = LargeBlock.Input();
        block.Retrofits.Clear();
        return YamlWriter.Write(block);
    }

    /// <summary>
    /// A reference frame whose piers fail, under each version's default options. A file must have walls and floors
    /// too, so it gets a plain box of the frame's size, which the pushovers do not use.
    /// </summary>
    private static string WithOwnFrame(string name)
    {
        Frame frame = new FrameCase(name).Frame(Variant.UpdatedDrop);
        double[] levels = [.. frame.Nodes.Select(node => node.PositionM.Z).Distinct().Order()];
        double length = frame.Nodes.Max(node => node.PositionM.X);
        double width = frame.Nodes.Max(node => node.PositionM.Y);
        PlanPoint[] corners = [At(0, 0), At(length, 0), At(length, width), At(0, width)];
        var building = new BuildingInput
        {
            FormatVersion = 1,
            Name = name,
            Site = Examples.House.Site,
            KnowledgeLevel = KnowledgeLevel.Lc2,
            Materials = { Examples.House.Materials },
            Frame = frame,
        };
        for (int storey = 1; storey < levels.Length; storey++)
        {
            building.Storeys.Add(new StoreyInput { HeightM = levels[storey] - levels[storey - 1] });
            building.Floors.Add(Floor(storey, corners));
        }

        building.Walls.Add(corners.Select((_, side) => Wall(side, corners)));
        return YamlWriter.Write(building);
    }

    private static PlanPoint At(double x, double y) => new() { X = x, Y = y };

    private static WallInput Wall(int side, PlanPoint[] corners) =>
        new()
        {
            Id = $"side{side + 1}",
            FromM = corners[side],
            ToM = corners[(side + 1) % corners.Length],
            ThicknessM = 0.5,
        };

    private static FloorInput Floor(int storey, PlanPoint[] corners) =>
        new()
        {
            Storey = storey,
            OutlineM = { corners },
            SpanAngleDeg = 90,
            Diaphragm = Diaphragm.Rigid,
            G1KnM2 = 2.5,
            G2KnM2 = 1.2,
            QKnM2 = 2,
            Psi2 = 0.3,
        };
}
