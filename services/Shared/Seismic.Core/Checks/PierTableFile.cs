using Seismic.Codes;
using Seismic.Core.Input;
using Seismic.Core.Materials;
using Seismic.Core.Messages;

namespace Seismic.Core.Checks;

/// <summary>One pier in one combination.</summary>
/// <param name="Restraint">ρ.</param>
/// <param name="Eccentricity">es, m.</param>
internal sealed record PierRow(
    string Name,
    PanelSection Section,
    double Restraint,
    CheckedMasonry Masonry,
    bool IsStatic,
    PierActions Actions,
    double Eccentricity
);

/// <summary>A `piers` check once it has been read.</summary>
internal sealed record PierTableFile(IReadOnlyList<PierRow> Rows)
{
    /// <summary>The sheet has up to twelve lines for each.</summary>
    public const int MostRows = 5000;

    public static readonly Bounds Length = new(0.1, 100),
        Height = new(0.2, 50),
        Eccentricity = new(-3, 3);

    private const string Unneeded = "unit_weight_kn_m3";

    public static PierTableFile? Read(PierTableCheck input, Fields check)
    {
        if (check.Has("forces_file"))
        {
            check.Problem(
                "forces_file",
                Words.Of(
                    "check.server_reads_no_files",
                    "a server reads no files: send the table's rows in forces, as the seismic tool does."
                )
            );
            return null;
        }

        var masonry = CheckedMasonry.Read(check, CheckedMasonry.Seismic, Unneeded);
        double staticFactor = check.Option("static_gamma_m", Bounds.PartialFactor, CheckedMasonry.Static);
        int sign = check.Option("compression", CompressionSign.Positive) == CompressionSign.Positive ? 1 : -1;
        DesignSituation usual = check.Option("situation", DesignSituation.Seismic);
        Dictionary<string, PierRow?> sections = ReadSections(check, masonry);
        List<PierRow> rows = [];
        foreach ((_, Fields forces) in check.Each<PierForces>("forces", 1, MostRows))
        {
            string pier = forces.Text("pier");
            string combination = forces.Text("combination");
            bool isStatic = forces.Choice("situation", usual) == DesignSituation.Static;
            var actions = PierActions.Read(forces, sign * forces.Number("axial_load_kn", Bounds.SignedForce) + 0.0);
            double eccentricity = forces.OptionalNumber("eccentricity_m", Eccentricity) ?? 0;
            if (!sections.TryGetValue(pier, out PierRow? section))
            {
                forces.Problem(
                    "pier",
                    Words.Of("check.unknown_pier", $"there is no pier '{Spelling.Shorten(pier)}' in sections.")
                );
            }
            else if (section is not null)
            {
                rows.Add(
                    section with
                    {
                        Name = $"{pier} [{(combination.Length > 0 ? combination : rows.Count + 1)}]",
                        Masonry = isStatic ? section.Masonry with { PartialFactor = staticFactor } : section.Masonry,
                        IsStatic = isStatic,
                        Actions = actions,
                        Eccentricity = eccentricity,
                    }
                );
            }
        }

        if (
            input.Compression == CompressionSign.Unspecified
            && 2 * rows.Count(row => row.Actions.Axial < 0) > rows.Count
        )
        {
            check.Problem(
                "compression",
                Words.Of(
                    "check.most_axial_forces_negative",
                    "most axial forces are negative: say whether compression is positive or negative."
                )
            );
        }

        return check.IfSound(new PierTableFile(rows));
    }

    // Each as a row that has no forces yet; null when its masonry could not be read.
    private static Dictionary<string, PierRow?> ReadSections(Fields check, CheckedMasonry? usual)
    {
        Dictionary<string, PierRow?> sections = [];
        foreach ((_, Fields pier) in check.Each<PierSectionInput>("sections", 1, MostRows))
        {
            var section = new PanelSection(
                pier.Number("length_m", Length),
                pier.Number("thickness_m", Bounds.WallThickness),
                pier.Number("height_m", Height)
            );
            double restraint = pier.OptionalNumber("restraint_factor", new Bounds(0.01, 1)) ?? 1;
            CheckedMasonry? masonry =
                usual is null || !pier.Has("masonry") ? usual
                : CheckedMasonry.ReadMean(pier, usual.Level, usual.ConfidenceFactor, Unneeded) is { } own
                    ? usual with
                    {
                        Mean = own,
                    }
                : null;
            string id = pier.Text("id");
            if (
                pier.Require("id")
                && !sections.TryAdd(
                    id,
                    masonry is null ? null : new PierRow(id, section, restraint, masonry, false, default, 0)
                )
            )
            {
                pier.Problem("id", Words.Of("check.repeated_pier", $"there is another pier '{id}'."));
            }
        }

        return sections;
    }
}
