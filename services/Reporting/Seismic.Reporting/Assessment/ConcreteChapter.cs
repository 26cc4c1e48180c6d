using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

/// <summary>What the report of a building with concrete frames adds.</summary>
internal static class ConcreteChapter
{
    private const int ChecksShown = 12;
    private const int FramesDrawn = 4;

    public static readonly Words[] Basis =
    [
        Words.Of(
            "report.basis_concrete_frame",
            "Global response: non-linear static analysis of a frame with rigid floors (NTC 7.3.4.2, C8.7.2). "
                + "Concrete members are elastic, with a plastic hinge at each end whose moment follows the axial "
                + "force, in each plane of a column apart. Infills have mass but no stiffness. Any masonry walls "
                + "are piers and spandrels of the same frame."
        ),
        Words.Of(
            "report.load_paths_concrete",
            "Load paths: the weights first, then horizontal forces that grow under displacement control, in "
                + "both senses of each direction, with force patterns from both groups of NTC 7.3.4.2, the "
                + "accidental eccentricity on either side, and 30% of the forces across the push in either sense. "
                + "Each step checks chord rotations, shear, joints and storey drift. A column's two planes are "
                + "checked together, by the root of the sum of their squares: no source confirms this rule, which "
                + "is safer than checking each alone."
        ),
        Words.Of(
            "report.p_delta_included_unless",
            "P-delta is included unless the options say otherwise. Foundations, floors and stairs are not "
                + "verified here."
        ),
    ];

    public static Block[] Members(Subject subject)
    {
        Language language = subject.Language;
        ConcreteInput concrete = subject.Input.Concrete;
        string Point(PlanPoint point) => $"{language.Fixed(point.X, 2)};\u00A0{language.Fixed(point.Y, 2)}";
        string Storeys(IList<int> storeys) =>
            storeys.Count > 0 ? string.Join(", ", storeys) : language.Say("report.all", "all");

        Table[] tables =
        [
            language.Table(
                language.Say("report.concrete_sections", "Concrete sections"),
                [
                    Words.Of("report.section", "Section"),
                    Words.Of("report.material", "Material"),
                    Words.Name("b × h (m)"),
                    Words.Of("report.bars_top_bottom_each", "Bars: top + bottom + each side"),
                    Words.Of("report.stirrups_mm_m", "Stirrups (mm / m)"),
                    Words.Of("report.hooks", "135° hooks"),
                    Words.Of("report.seismic_detailing", "Seismic detailing"),
                    Words.Of("report.plain_bars", "Plain bars"),
                    Words.Of("report.lap_m", "Lap (m)"),
                ],
                concrete.Sections,
                section =>
                    [
                        section.Id,
                        section.Material.Length > 0 ? section.Material : concrete.Materials[0].Id,
                        $"{language.Fixed(section.WidthM, 2)}\u00A0×\u00A0{language.Fixed(section.DepthM, 2)}",
                        language.Decimals(
                            $"{section.BarsTop} + {section.BarsBottom} + {section.BarsSide} Ø{section.BarDiameterMm}"
                        ),
                        language.Say(
                            "report.stirrup_size_and_spacing",
                            $"Ø{section.StirrupDiameterMm:0.###} / {section.StirrupSpacingM:0.00}"
                        ),
                        language.YesOrNo(section.HookedStirrups),
                        language.YesOrNo(section.SeismicDetailing),
                        language.YesOrNo(section.PlainBars),
                        language.Number(section.HasLapM ? section.LapM : null, 2),
                    ]
            ),
            language.Table(
                language.Say("report.columns_concrete_walls", "Columns and concrete walls"),
                [
                    Words.Of("report.member", "Member"),
                    Words.Name("x; y (m)"),
                    Words.Of("report.angle", "Angle (°)"),
                    Words.Of("report.section", "Section"),
                ],
                concrete.Columns,
                column =>
                    [
                        column.Id,
                        Point(column.AtM),
                        language.Number(column.AngleDeg),
                        column.Section + string.Join(" / ", column.SectionByStorey),
                    ]
            ),
            language.Table(
                language.Say("report.lines_beams", "Lines of beams"),
                [
                    Words.Of("report.member", "Member"),
                    Words.Of("report.from_point", "From x; y (m)"),
                    Words.Of("report.to_point", "To x; y (m)"),
                    Words.Of("report.storeys", "Storeys"),
                    Words.Of("report.section", "Section"),
                ],
                concrete.Beams,
                beam => [beam.Id, Point(beam.FromM), Point(beam.ToM), Storeys(beam.Storeys), beam.Section]
            ),
            language.Table(
                language.Say("report.infills", "Infills"),
                [
                    Words.Of("report.member", "Member"),
                    Words.Of("report.from_point", "From x; y (m)"),
                    Words.Of("report.to_point", "To x; y (m)"),
                    Words.Of("report.storeys", "Storeys"),
                    Words.Of("report.height_m", "Height (m)"),
                    Words.Of("report.thickness_m", "Thickness (m)"),
                    Words.Of("report.weight_kn_m", "Weight (kN/m²)"),
                    Words.Of("report.openings_percent", "Openings (%)"),
                ],
                concrete.Infills,
                infill =>
                    [
                        infill.Id,
                        Point(infill.FromM),
                        Point(infill.ToM),
                        Storeys(infill.Storeys),
                        language.Number(infill.Leaf.HeightM, 2),
                        language.Number(infill.Leaf.ThicknessM, 2),
                        language.Number(infill.Leaf.WeightKnM2, 2),
                        language.Number(100 * infill.OpeningShare),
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
        select $"{subject.NameOf(state)}: {subject.Language.Say(warning.MessageWords)}";

    public static Block[] Failures(Subject subject, StateResult state)
    {
        Language language = subject.Language;
        Cell[] Cells(FirstFailure? failure) =>
            [
                language.Index(failure?.Safety.ZetaE),
                failure is null
                    ? language.Say("report.none_before_end_curve", "none before the end of the curve")
                    : language.Say(failure.DescriptionWords),
            ];
        Words[] kinds =
        [
            Words.Of("report.ductile_zeta", "Ductile ζE"),
            Words.Of("report.first_ductile_limit", "First ductile limit"),
            Words.Of("report.brittle_zeta", "Brittle ζE"),
            Words.Of("report.first_brittle_failure", "First brittle failure"),
        ];
        return state.LifeSafety().Ductile is null
            ? []
            :
            [
                language.Table(
                    language.Say(
                        "report.ductile_brittle_capacity_lowest",
                        $"Ductile and brittle capacity, the lowest of all the pushovers: {subject.NameOf(state)}"
                    ),
                    [Words.Of("report.limit_state", "Limit state"), .. kinds],
                    state.Safety,
                    safety => [Names.Short(safety.LimitState), .. Cells(safety.Ductile), .. Cells(safety.Brittle)]
                ),
                language.Table(
                    language.Say(
                        "report.first_member_fail_each",
                        $"The first member to fail in each pushover, at SLV: {subject.NameOf(state)}"
                    ),
                    [Words.Of("report.number_heading", "No."), .. kinds],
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
        Language language = subject.Language;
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
            language.Say(
                "report.hinges_ductile_capacity_slv",
                $"Hinges at the ductile capacity at SLV, in the frames that pushover no. {pushover.Number} "
                    + $"damages most: {subject.NameOf(state)}"
            ),
            [
                .. frames.Select(view => view.Draw(state.Frame, hinges, first, language)),
                FrameView.KeyOf(language, state.Frame.Members.Any(member => member.Kind == MemberKind.Brace)),
            ]
        );
    }

    public static IEnumerable<Block> SideChecks(Subject subject)
    {
        Language language = subject.Language;
        yield return subject.Heading(
            Words.Of("report.static_loads_regularity_infills", "Static loads, regularity and infills")
        );
        yield return subject.Text(
            Words.Of(
                "report.side_checks_note",
                "These checks do not enter ζE. The static one is a linear analysis under 1.3 G1 + 1.5 G2 + "
                    + "1.5 Q on every span. Regularity is for information: the pushovers do not depend on it. The "
                    + "tables of members and infills list the worst checks; result.json has them all."
            )
        );
        foreach (StateResult state in subject.Result.States)
        {
            yield return new Heading(subject.NameOf(state), 2);
            if (state.Concrete.StaticChecks.Count > 0)
            {
                yield return WorstChecks(
                    language,
                    Words.Of("report.static_loads", "Static loads"),
                    state.Concrete.StaticChecks
                );
            }

            if (state.Concrete.Infills.Count > 0)
            {
                yield return WorstChecks(language, Words.Of("report.infills", "Infills"), state.Concrete.Infills);
            }

            yield return Workings.Verifications(
                language,
                language.Say("report.regularity", "Regularity"),
                state.Concrete.Regularity
            );
        }
    }

    private static Table WorstChecks(Language language, Words title, IList<Verification> checks)
    {
        static double Utilisation(Verification check) =>
            check.HasDemand ? Math.Round(check.Demand / check.Capacity, 9) : double.PositiveInfinity;

        int failing = checks.Count(check => check.Outcome == Outcome.NotVerified);
        string caption = language.Say("report.checks_fail", $"{title}: {failing} of {checks.Count} checks fail");
        return Workings.Verifications(language, caption, checks.OrderByDescending(Utilisation).Take(ChecksShown));
    }
}
