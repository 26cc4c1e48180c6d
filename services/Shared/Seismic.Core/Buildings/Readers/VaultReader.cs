using NetTopologySuite.Geometries;
using Seismic.Core.Arches;
using Seismic.Core.Geometry;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;

namespace Seismic.Core.Buildings.Readers;

/// <summary>Places a building's vaults between their walls. Each bad one is reported and left out.</summary>
/// <param name="materials">By identifier; null for one that could not be read.</param>
internal sealed class VaultReader(
    IReadOnlyList<double> levels,
    WallSet walls,
    IReadOnlyDictionary<string, Masonry?> materials
)
{
    private const int MostVaults = 200;

    // The sine of 10°.
    private const double MostSkew = 0.17;
    private const double Shortest = 0.1;

    public List<Vault> ReadAll(Fields file, IReadOnlyList<Floor> floors)
    {
        List<Vault> vaults = [];
        foreach ((VaultInput input, Fields fields) in file.Each<VaultInput>("vaults", 0, MostVaults))
        {
            if (Read(input, fields) is { } vault)
            {
                CheckPlace(vault, fields, vaults);
                vaults.Add(vault);
            }
        }

        WarnOfFloorsAcross(vaults, floors, file.Findings);
        return vaults;
    }

    private static void WarnOfFloorsAcross(List<Vault> vaults, IReadOnlyList<Floor> floors, Findings findings)
    {
        IEnumerable<Vault> bridged = vaults.Where(vault =>
            vault.FloorsOver(floors).Any(over => !vault.Carries(over.Floor))
        );
        findings.WarnOfEach(
            "floor-across-vault",
            bridged.Select(vault => $"'{vault.Id}'"),
            one: name =>
                Words.Of(
                    "building.floor_across_vault",
                    $"A floor over vault {name} spans another way, so it is taken to pass over it and adds no "
                        + $"thrust. If it rests on the vault, turn its span or give the vault's load_kn_m2."
                ),
            many: names =>
                Words.Of(
                    "building.floors_across_vaults",
                    $"The floors over vaults {names} span another way, so they are taken to pass over them "
                        + $"and add no thrust. If one rests on its vault, turn its span or give the vault's "
                        + $"load_kn_m2."
                )
        );
    }

    private static Interval? ReadStretch(Fields vault, Wall first, Wall second)
    {
        Interval facing = first.Span.Intersect(first.Axis.Project(second.Axis, second.Span));
        double start = vault.OptionalNumber("offset_m", Bounds.AlongWall) ?? facing.Start;
        double? length = vault.OptionalNumber("length_m", new Bounds(Shortest, Bounds.WallLength.Max));
        var stretch = new Interval(start, (start + length) ?? facing.End);
        if (double.IsNaN(stretch.Start + stretch.End))
        {
            return null;
        }

        if (first.Axis.Obliquity(second.Axis) > MostSkew || facing.Length < Shortest)
        {
            vault.Problem(
                "walls",
                Words.Of(
                    "building.vault_walls_not_facing",
                    $"'{first.Id}' and '{second.Id}' must face each other, and be parallel within 10°."
                )
            );
            return null;
        }

        if (stretch.Length < Shortest - Interval.Tolerance || !facing.Covers(stretch))
        {
            vault.Problem(
                "",
                Words.Of(
                    "building.vault_past_walls",
                    $"the vault leaves its walls, which face each other from {facing.InWords} along '{first.Id}'."
                )
            );
            return null;
        }

        return stretch;
    }

    private Vault? Read(VaultInput input, Fields vault)
    {
        vault.Require("id");
        int? level = vault.Count("storey", 1, levels.Count - 1);
        Wall?[] named = vault.HasLength("walls", 2, 2)
            ? [.. input.Walls.Select((id, index) => walls.Find(vault, $"walls[{index}]", id))]
            : [];
        if (level is not { } storey || named is not [{ } first, { } second])
        {
            return null;
        }

        if (named.FirstOrDefault(wall => wall?.Has(storey) == false) is { } lower)
        {
            vault.Problem(
                "storey",
                Words.Of("building.wall_lacks_storey", $"wall '{lower.Id}' has no storey {storey}.")
            );
            return null;
        }

        if (ReadStretch(vault, first, second) is not { } stretch)
        {
            return null;
        }

        // The span is that at the middle of the stretch.
        double apart = new Axis(first.Axis.At(stretch.Middle), first.Axis.Direction.Left).Meet(second.Axis);
        Vec2 across = first.Axis.Direction.Left * Math.Sign(apart);
        double face = first[storey].Thickness / 2;
        double span = Math.Abs(apart) - face - second[storey].Thickness / 2;
        if (!Arch.Spans.Contains(span))
        {
            vault.Problem(
                "walls",
                Words.Of(
                    "building.vault_span",
                    $"their faces are {Math.Max(0, span):0.##} m apart; a vault spans from {Arch.Spans.Min} "
                        + $"to {Arch.Spans.Max} m."
                )
            );
            return null;
        }

        Vec2 At(double along, double aside) => first.Axis.At(along) + across * aside;
        Vec2[] corners =
        [
            At(stretch.Start, face),
            At(stretch.End, face),
            At(stretch.End, face + span),
            At(stretch.Start, face + span),
            At(stretch.Start, face),
        ];
        var alongSecond = new Axis(At(0, Math.Abs(apart)), first.Axis.Direction);
        Interval opposite = second.Axis.Project(alongSecond, stretch).Intersect(second.Span);
        string id = vault.Text("id");
        double load = vault.Number("load_kn_m2", Bounds.AreaLoad);
        if (ReadArch(vault, storey, span, first[storey].Masonry) is not var (arch, springing))
        {
            return null;
        }

        if (double.IsNaN(load) || opposite.Length is not > 0)
        {
            return null;
        }

        return new Vault(
            id,
            vault.Path,
            storey,
            new Interval(levels[storey - 1], levels[storey]),
            arch,
            load,
            vault.Option("line", ThrustLineRule.Centred),
            springing,
            new Polygon(new LinearRing([.. corners.Select(corner => corner.ToCoordinate())])),
            [new Springer(first.Id, stretch, across * -1), new Springer(second.Id, opposite, across)]
        );
    }

    private (Arch Arch, double Springing)? ReadArch(Fields vault, int storey, double span, Masonry ofWall)
    {
        (double rise, double thickness) = Arch.ReadRing(vault, span);
        double height = Math.Round(levels[storey] - levels[storey - 1], 6);
        double springing = vault.Option("springing_m", new Bounds(0, height), Math.Max(0, height - rise - thickness));
        double fill = vault.OptionalNumber("fill_unit_weight_kn_m3", Arch.FillWeights) ?? 0;
        Masonry? masonry = vault.Has("material") ? WallReader.FindMaterial(vault, materials) : ofWall;

        // Only at the top can a vault rise past its walls, as under a church's roof.
        bool mayRisePast = storey == levels.Count - 1 && vault.Has("springing_m");
        double crown = springing + rise + thickness;
        if (crown > height + Interval.Tolerance && !mayRisePast)
        {
            vault.Problem(
                "rise_m",
                Words.Of(
                    "building.vault_too_high",
                    $"the crown is {crown:0.###} m up, and storey {storey} is {height:0.###} m high."
                )
            );
            return null;
        }

        if (masonry is null || double.IsNaN(crown + fill + height + levels[storey]))
        {
            return null;
        }

        (double Level, double UnitWeight) filling = fill > 0 ? (height - springing, fill) : default;
        var arch = new Arch(span, rise, thickness, Width: 1, masonry.UnitWeight, filling, [], []);
        return (arch, levels[storey - 1] + springing);
    }

    private void CheckPlace(Vault vault, Fields fields, List<Vault> earlier)
    {
        if (earlier.Any(other => other.Id == vault.Id))
        {
            fields.Problem("id", Words.Of("building.vault_repeated", $"there is another vault '{vault.Id}'."));
        }

        Vault? overlapped = earlier.Find(other =>
            other.Storey == vault.Storey && Outlines.Overlap(other.Footprint, vault.Footprint)
        );
        if (overlapped is not null)
        {
            fields.Problem(
                "",
                Words.Of(
                    "building.vaults_overlap",
                    $"the vault overlaps {overlapped.Path}, so the load there would count twice."
                )
            );
        }

        if (walls.Readable.FirstOrDefault(wall => wall.Has(vault.Storey) && StandsUnder(wall, vault)) is { } between)
        {
            fields.Problem("walls", Words.Of("building.wall_under_vault", $"wall '{between.Id}' stands between them."));
        }
    }

    // A cross wall only divides a barrel vault.
    private static bool StandsUnder(Wall wall, Vault vault) =>
        Math.Abs(wall.Axis.Direction.Cross(vault.Springers[0].Towards)) > 1 - MostSkew
        && vault.Springers.All(springer => springer.Wall != wall.Id)
        && wall.CentreLine.Intersection(vault.Footprint).Length > vault.Length / 2;
}
