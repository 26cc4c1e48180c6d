using Seismic.Core.Geometry;
using Seismic.Core.Messages;
using Seismic.Reporting.Documents;

namespace Seismic.Reporting.Assessment;

/// <summary>The elevations of a large building, and the members of the frame.</summary>
internal static class FrameAnnex
{
    private const int MostRows = 2500;

    public static IEnumerable<Block> Compose(Subject subject) =>
        [.. BuildingChapter.Annex(subject), .. subject.HasGlobal ? Frames(subject) : []];

    private static IEnumerable<Block> Frames(Subject subject)
    {
        Language language = subject.Language;
        yield return new Heading(language.Say("report.equivalent_frame", "The equivalent frame"), IsAnnex: true);
        Dictionary<int, int> levelOf = subject.AsIs.Frame.Nodes.ToDictionary(node => node.Id, node => node.Level);
        ILookup<int, FrameLoad> loads = subject.AsIs.Frame.GravityLoads.ToLookup(load => levelOf[load.Node]);
        yield return language.Table(
            language.Say(
                "report.masses_weights_each_level",
                "Masses and weights at each level of the building as it is"
            ),
            [
                Words.Of("report.level", "Level"),
                Words.Of("report.mass_t", "Mass (t)"),
                Words.Of("report.weight_kn", "Weight (kN)"),
            ],
            subject.AsIs.Frame.Masses.GroupBy(mass => levelOf[mass.Node]).OrderBy(level => level.Key),
            level =>
                [
                    $"{level.Key}",
                    language.Number(level.Sum(mass => mass.MassT), 1),
                    language.Number(loads[level.Key].Sum(load => load.WeightKn), 1),
                ]
        );
        if (!subject.HasMasonry)
        {
            yield break;
        }

        yield return subject.Note(
            Words.Of(
                "report.member_symbols_note",
                "l is the side of a section in the plane of its wall, t its thickness and h the deformable "
                    + "length. N is the axial force at rest, positive in compression; θM and θV are the drift "
                    + "limits in bending and shear. M and V are the fixed strengths of a spandrel or beam; for a "
                    + "pier, whose strengths follow its axial force, they are what a retrofit adds."
            )
        );
        HashSet<FrameMember> before = [.. subject.AsIs.Frame.Members];
        foreach (StateResult state in subject.Result.States)
        {
            bool isAsIs = ReferenceEquals(state, subject.AsIs);
            List<(FrameMember Member, double Axial)> rows =
            [
                .. state
                    .Frame.Members.Zip(state.Gravity.AxialForcesKn)
                    .Where(row => row.First.Name.Length == 0 && (isAsIs || !before.Contains(row.First))),
            ];
            if (rows.Count > 0)
            {
                yield return Members(
                    language,
                    isAsIs
                        ? language.Say("report.members_building", "The members of the building as it is")
                        : language.Say("report.members_changes", $"The members that {state.Name} changes"),
                    rows.Take(MostRows)
                );
            }

            if (rows.Count > MostRows)
            {
                yield return new Paragraph(
                    language.Say(
                        "report.other_members_in_result",
                        $"The other {rows.Count - MostRows} are in result.json."
                    ),
                    IsNote: true
                );
            }
        }
    }

    private static Table Members(
        Language language,
        string caption,
        IEnumerable<(FrameMember Member, double Axial)> rows
    ) =>
        language.Table(
            caption,
            [
                Words.Of("report.number_heading", "No."),
                Words.Of("report.kind", "Kind"),
                Words.Of("report.wall", "Wall"),
                Words.Of("report.storey", "Storey"),
                Words.Name("l (m)"),
                Words.Name("t (m)"),
                Words.Name("h (m)"),
                Words.Name("N (kN)"),
                Words.Name("M (kNm)"),
                Words.Name("V (kN)"),
                Words.Name("θM (%)"),
                Words.Name("θV (%)"),
            ],
            rows,
            row =>
            {
                FrameMember member = row.Member;
                double length = double.Hypot(
                    (Vec2.From(member.EndM) - Vec2.From(member.StartM)).Length,
                    member.EndM.Z - member.StartM.Z
                );
                Cell Strength(double? fixedValue, double? added) =>
                    fixedValue is null && added > 0
                        ? new Cell($"+{language.Fixed(added.Value, 1)}", IsNumber: true)
                        : language.Number(fixedValue, 1);
                return
                [
                    $"{member.Id}",
                    language.Say(member.Kind),
                    member.Wall,
                    language.Number(member.Storey),
                    language.Number(member.DepthM, 2),
                    language.Number(member.ThicknessM, 2),
                    language.Number(length, 2),
                    language.Number(member.AxiallyFree ? null : row.Axial, 1),
                    Strength(member.FixedStrength?.MomentKnm, member.Masonry?.AddedMomentKnm),
                    Strength(member.FixedStrength?.ShearKn, member.Masonry?.AddedShearKn),
                    language.Number(member.HasFlexureDriftLimit ? 100 * member.FlexureDriftLimit : null, 2),
                    language.Number(member.HasShearDriftLimit ? 100 * member.ShearDriftLimit : null, 2),
                ];
            }
        );
}
