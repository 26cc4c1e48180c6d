using Seismic.Core.Geometry;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Assessment;

/// <summary>The elevations of a large building, and the members of the frame.</summary>
internal static class FrameAnnex
{
    private const int MostRows = 2500;

    public static IEnumerable<Block> Compose(Subject subject) =>
        [.. BuildingChapter.Annex(subject), .. subject.HasGlobal ? Frames(subject) : []];

    private static IEnumerable<Block> Frames(Subject subject)
    {
        Wording words = subject.Words;
        yield return new Heading(words.Say("The equivalent frame"), IsAnnex: true);
        Dictionary<int, int> levelOf = subject.AsIs.Frame.Nodes.ToDictionary(node => node.Id, node => node.Level);
        ILookup<int, FrameLoad> loads = subject.AsIs.Frame.GravityLoads.ToLookup(load => levelOf[load.Node]);
        yield return words.Table(
            words.Say("Masses and weights at each level of the building as it is"),
            ["Level", "Mass (t)", "Weight (kN)"],
            subject.AsIs.Frame.Masses.GroupBy(mass => levelOf[mass.Node]).OrderBy(level => level.Key),
            level =>
                [
                    $"{level.Key}",
                    words.Number(level.Sum(mass => mass.MassT), 1),
                    words.Number(loads[level.Key].Sum(load => load.WeightKn), 1),
                ]
        );
        if (!subject.HasMasonry)
        {
            yield break;
        }

        yield return subject.Note(
            "l is the side of a section in the plane of its wall, t its thickness and h the deformable length. N is the axial force at rest, positive in compression; θM and θV are the drift limits in bending and shear. M and V are the fixed strengths of a spandrel or beam; for a pier, whose strengths follow its axial force, they are what a retrofit adds."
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
                    words,
                    isAsIs
                        ? words.Say("The members of the building as it is")
                        : words.Say($"The members that {state.Name} changes"),
                    rows.Take(MostRows)
                );
            }

            if (rows.Count > MostRows)
            {
                yield return new Paragraph(
                    words.Say($"The other {rows.Count - MostRows} are in result.json."),
                    IsNote: true
                );
            }
        }
    }

    private static Table Members(Wording words, string caption, IEnumerable<(FrameMember Member, double Axial)> rows) =>
        words.Table(
            caption,
            [
                "No.",
                "Kind",
                "Wall",
                "Storey",
                "l (m)",
                "t (m)",
                "h (m)",
                "N (kN)",
                "M (kNm)",
                "V (kN)",
                "θM (%)",
                "θV (%)",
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
                        ? new Cell($"+{words.Fixed(added.Value, 1)}", IsNumber: true)
                        : words.Number(fixedValue, 1);
                return
                [
                    $"{member.Id}",
                    words.Say(member.Kind),
                    member.Wall,
                    words.Number(member.Storey),
                    words.Number(member.DepthM, 2),
                    words.Number(member.ThicknessM, 2),
                    words.Number(length, 2),
                    words.Number(member.AxiallyFree ? null : row.Axial, 1),
                    Strength(member.FixedStrength?.MomentKnm, member.Masonry?.AddedMomentKnm),
                    Strength(member.FixedStrength?.ShearKn, member.Masonry?.AddedShearKn),
                    words.Number(member.HasFlexureDriftLimit ? 100 * member.FlexureDriftLimit : null, 2),
                    words.Number(member.HasShearDriftLimit ? 100 * member.ShearDriftLimit : null, 2),
                ];
            }
        );
}
