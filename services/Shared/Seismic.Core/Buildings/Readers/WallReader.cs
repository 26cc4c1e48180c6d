using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;

namespace Seismic.Core.Buildings.Readers;

/// <param name="materials">By identifier; null for one that could not be read.</param>
internal sealed class WallReader(IReadOnlyList<double> levels, IReadOnlyDictionary<string, Masonry?> materials)
{
    private int StoreyCount => levels.Count - 1;

    /// <summary>Null when the wall cannot be placed. A bad opening or load is reported and left out.</summary>
    public Wall? Read(WallInput input, Fields wall)
    {
        wall.Require("id");
        Vec2 from = wall.Point("from_m");
        Vec2 to = wall.Point("to_m");
        double length = (to - from).Length;
        if (length < Bounds.WallLength.Min || length > Bounds.WallLength.Max)
        {
            wall.Problem(
                "to_m",
                Words.Of(
                    "building.wall_length",
                    $"the wall is {length:0.###} m long; a wall runs from {Bounds.WallLength.Min} to "
                        + $"{Bounds.WallLength.Max} m, with coordinates in metres."
                )
            );
            length = double.NaN;
        }

        int? first = input.HasFromStorey ? wall.Count("from_storey", 1, StoreyCount) : 1;
        int? last = input.HasToStorey ? wall.Count("to_storey", first ?? 1, StoreyCount) : StoreyCount;
        Masonry? masonry =
            !wall.Has("material") && materials.Count == 1 ? materials.Values.Single() : FindMaterial(wall, materials);
        if (first is not { } lowest || last is not { } highest)
        {
            return null;
        }

        double[] thicknesses = ReadThicknesses(wall, highest - lowest + 1);
        var parts = new WallParts(levels, length, lowest, highest);
        ILookup<int, Opening> openings = parts.ReadOpenings(wall);
        List<LineLoad> loads = [.. parts.ReadLineLoads(wall), .. parts.ReadOverhangs(wall)];
        Gable? gable = parts.ReadGable(wall, thicknesses[^1]);
        if (masonry is null || double.IsNaN(length + thicknesses.Sum()))
        {
            return null;
        }

        List<WallStorey> storeys =
        [
            .. thicknesses.Select(
                (thickness, index) => new WallStorey(thickness, masonry, [.. openings[lowest + index]])
            ),
        ];
        string id = wall.Text("id");
        Lintel lintel = wall.Choice("lintel", Lintel.Arch);
        return new Wall(id, wall.Path, Axis.Through(from, to), length, lowest, storeys, loads, gable, lintel);
    }

    private static double[] ReadThicknesses(Fields wall, int storeys)
    {
        if (!wall.Has("thickness_by_storey_m"))
        {
            return [.. Enumerable.Repeat(wall.Number("thickness_m", Bounds.WallThickness), storeys)];
        }

        double[] thicknesses = wall.Numbers("thickness_by_storey_m", Bounds.WallThickness);
        if (wall.Has("thickness_m"))
        {
            wall.RefuseBoth("thickness_m", "thickness_by_storey_m");
        }
        else if (thicknesses.Length != storeys)
        {
            wall.Problem(
                "thickness_by_storey_m",
                Words.Of(
                    "building.thickness_count",
                    $"has {thicknesses.Length} values, and the wall has {storeys} storeys."
                )
            );
        }

        return thicknesses.Length == storeys ? thicknesses : [double.NaN];
    }

    /// <summary>The one that an item's key `material` names.</summary>
    public static Masonry? FindMaterial(Fields item, IReadOnlyDictionary<string, Masonry?> materials)
    {
        string id = item.Text("material");
        if (materials.Count > 0 && item.Require("material") && !materials.ContainsKey(id))
        {
            string? nearest = Spelling.Nearest(id, materials.Keys.Take(InputLimits.ProblemsListed));
            item.Problem(
                "material",
                Words.Of("building.no_such_material", $"there is no material '{id}'; the nearest is '{nearest}'.")
            );
        }

        return materials.GetValueOrDefault(id);
    }
}
