using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

/// <summary>What the report of a building with concrete frames adds.</summary>
internal static class ConcreteChapter
{
    private const int ChecksShown = 12,
        FramesDrawn = 4;

    public static readonly string[] Basis =
    [
        "Global response: non-linear static analysis of a frame with rigid floors (NTC 7.3.4.2, C8.7.2). Concrete members are elastic, with a plastic hinge at each end whose moment follows the axial force, in each plane of a column apart. Infills have mass but no stiffness. Any masonry walls are piers and spandrels of the same frame.",
        "Load paths: the weights first, then horizontal forces that grow under displacement control, in both senses of each direction, with force patterns from both groups of NTC 7.3.4.2, the accidental eccentricity on either side, and 30% of the forces across the push in either sense. Each step checks chord rotations, shear, joints and storey drift. A column's two planes are checked together, by the root of the sum of their squares: no source confirms this rule, which is safer than checking each alone.",
        "P-delta is included unless the options say otherwise. Foundations, floors and stairs are not verified here.",
    ];

    public static Block[] Members(Subject subject)
    {
        Wording words = subject.Words;
        ConcreteInput concrete = subject.Input.Concrete;
        string Point(PlanPoint point) => $"{words.Fixed(point.X, 2)};\u00A0{words.Fixed(point.Y, 2)}";
        string Storeys(IList<int> storeys) => storeys.Count > 0 ? string.Join(", ", storeys) : words.Say("all");
        string Flag(bool set) => words.Say(set ? "yes" : "no");
        Table[] tables =
        [
            words.Table(
                words.Say("Concrete sections"),
                [
                    "Section",
                    "Material",
                    "b × h (m)",
                    "Bars: top + bottom + each side",
                    "Stirrups (mm / m)",
                    "135° hooks",
                    "Seismic detailing",
                    "Plain bars",
                    "Lap (m)",
                ],
                concrete.Sections,
                section =>
                    [
                        section.Id,
                        section.Material.Length > 0 ? section.Material : concrete.Materials[0].Id,
                        $"{words.Fixed(section.WidthM, 2)}\u00A0×\u00A0{words.Fixed(section.DepthM, 2)}",
                        words.Decimals(
                            $"{section.BarsTop} + {section.BarsBottom} + {section.BarsSide} Ø{section.BarDiameterMm}"
                        ),
                        words.Say($"Ø{section.StirrupDiameterMm} / {section.StirrupSpacingM:0.00}"),
                        Flag(section.HookedStirrups),
                        Flag(section.SeismicDetailing),
                        Flag(section.PlainBars),
                        words.Number(section.HasLapM ? section.LapM : null, 2),
                    ]
            ),
            words.Table(
                words.Say("Columns and concrete walls"),
                ["Member", "x; y (m)", "Angle (°)", "Section"],
                concrete.Columns,
                column =>
                    [
                        column.Id,
                        Point(column.AtM),
                        words.Number(column.AngleDeg),
                        column.Section + string.Join(" / ", column.SectionByStorey),
                    ]
            ),
            words.Table(
                words.Say("Lines of beams"),
                ["Member", "From x; y (m)", "To x; y (m)", "Storeys", "Section"],
                concrete.Beams,
                beam => [beam.Id, Point(beam.FromM), Point(beam.ToM), Storeys(beam.Storeys), beam.Section]
            ),
            words.Table(
                words.Say("Infills"),
                [
                    "Member",
                    "From x; y (m)",
                    "To x; y (m)",
                    "Storeys",
                    "Height (m)",
                    "Thickness (m)",
                    "Weight (kN/m²)",
                    "Openings (%)",
                ],
                concrete.Infills,
                infill =>
                    [
                        infill.Id,
                        Point(infill.FromM),
                        Point(infill.ToM),
                        Storeys(infill.Storeys),
                        words.Number(infill.Leaf.HeightM, 2),
                        words.Number(infill.Leaf.ThicknessM, 2),
                        words.Number(infill.Leaf.WeightKnM2, 2),
                        words.Number(100 * infill.OpeningShare),
                    ]
            ),
        ];
        return [.. tables.Where(table => table.Rows.Count > 0)];
    }

    /// <summary>The failures that ζE does not show, for the first page.</summary>
    public static IEnumerable<string> Alerts(Subject subject) =>
        from state in subject.Result.States
        from warning in state.Warnings
        where warning.Code is "static-check-fails" or "infills-fail"
        select $"{subject.NameOf(state)}: {subject.Words.Say(warning.Message)}";

    public static Block[] Failures(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        Cell[] Cells(FirstFailure? failure) =>
            [
                words.Index(failure?.Safety.ZetaE),
                failure is null ? words.Say("none before the end of the curve") : words.Say(failure.Description),
            ];
        string[] kinds = ["Ductile ζE", "First ductile limit", "Brittle ζE", "First brittle failure"];
        return state.LifeSafety().Ductile is null
            ? []
            :
            [
                words.Table(
                    words.Say(
                        $"Ductile and brittle capacity, the lowest of all the pushovers: {subject.NameOf(state)}"
                    ),
                    ["Limit state", .. kinds],
                    state.Safety,
                    safety => [Names.Short(safety.LimitState), .. Cells(safety.Ductile), .. Cells(safety.Brittle)]
                ),
                words.Table(
                    words.Say($"The first member to fail in each pushover, at SLV: {subject.NameOf(state)}"),
                    ["No.", .. kinds],
                    state.Pushovers,
                    pushover =>
                        [
                            $"{pushover.Number}",
                            .. Cells(pushover.LifeSafety().Ductile),
                            .. Cells(pushover.LifeSafety().Brittle),
                        ]
                ),
            ];
    }

    public static Figure Hinges(Subject subject, StateResult state, PushoverResult pushover)
    {
        Wording words = subject.Words;
        DisplacementCheck check = pushover.LifeSafety();
        ILookup<int, HingeKind> hinges = pushover
            .Hinges.Where(hinge => hinge.DisplacementM <= check.Ductile.DisplacementM)
            .ToLookup(hinge => hinge.Member, hinge => hinge.Kind);
        FirstFailure? first = check.FirstFailure();
        IEnumerable<FrameView> frames = FrameView
            .AllOf(state.Frame)
            .OrderByDescending(view =>
                (
                    view.Members.Any(member => member.Id == first?.Member),
                    view.Members.Sum(member => hinges[member.Id].Count())
                )
            )
            .Take(FramesDrawn);
        return new Figure(
            words.Say(
                $"Hinges at the ductile capacity at SLV, in the frames that pushover no. {pushover.Number} damages most: {subject.NameOf(state)}"
            ),
            [
                .. frames.Select(view => view.Draw(state.Frame, hinges, first, words)),
                FrameView.KeyOf(words, state.Frame.Members.Any(member => member.Kind == MemberKind.Brace)),
            ]
        );
    }

    public static IEnumerable<Block> SideChecks(Subject subject)
    {
        Wording words = subject.Words;
        yield return subject.Heading("Static loads, regularity and infills");
        yield return subject.Text(
            "These checks do not enter ζE. The static one is a linear analysis under 1.3 G1 + 1.5 G2 + 1.5 Q on every span. Regularity is for information: the pushovers do not depend on it. The tables of members and infills list the worst checks; result.json has them all."
        );
        foreach (StateResult state in subject.Result.States)
        {
            yield return new Heading(subject.NameOf(state), 2);
            foreach (
                (string title, IList<Verification> checks) in new[]
                {
                    ("Static loads", state.Concrete.StaticChecks),
                    ("Infills", state.Concrete.Infills),
                }.Where(part => part.Item2.Count > 0)
            )
            {
                yield return Workings.Verifications(
                    words,
                    words.Say(
                        $"{words.Say(title)}: {checks.Count(check => check.Outcome == Outcome.NotVerified)} of {checks.Count} checks fail"
                    ),
                    checks
                        .OrderByDescending(check =>
                            check.HasDemand ? Math.Round(check.Demand / check.Capacity, 9) : double.PositiveInfinity
                        )
                        .Take(ChecksShown)
                );
            }

            yield return Workings.Verifications(words, words.Say("Regularity"), state.Concrete.Regularity);
        }
    }
}
