using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

internal static class GlobalChapter
{
    private const int WallsDrawn = 3;

    public static IEnumerable<Block> Compose(Subject subject)
    {
        Language language = subject.Language;
        Picture[] curves =
        [
            .. subject
                .Result.States.SelectMany(state => state.Pushovers)
                .Where(pushover => pushover.Bilinear is not null)
                .Select(AxisOf)
                .Distinct()
                .Select(axis => CurvesAlong(subject, axis)),
        ];
        return
        [
            subject.Heading(Words.Of("report.global_response", "Global response")),
            subject.Text(
                subject.HasConcrete
                    ? Words.Of(
                        "report.global_note_concrete",
                        "Forces and displacements are those of the real building, at the centre of mass of "
                            + "its top level; a starred symbol belongs to the equivalent oscillator. The bilinear "
                            + "has its secant at 0.6 of the peak shear, and the same area as the curve. Each "
                            + "capacity is where the first member reaches its limit. The push goes on past a "
                            + "brittle failure, so the ductile capacity holds only once those are prevented. A "
                            + "capacity beyond the hazard table stops at its last row."
                    )
                    : Words.Of(
                        "report.global_note_masonry",
                        "Forces and displacements are those of the real building, at the centre of mass of "
                            + "its top level; a starred symbol belongs to the equivalent oscillator. The bilinear "
                            + "has its secant at 0.7 of the peak shear, and the same area as the curve. SLC is the "
                            + "ultimate displacement and SLV three quarters of it. A capacity beyond the hazard "
                            + "table stops at its last row."
                    )
            ),
            .. curves.Length > 0
                ?
                [
                    new Figure(
                        language.Say("report.capacity_curves_every_pushover", "The capacity curves of every pushover"),
                        curves
                    ),
                ]
                : Array.Empty<Block>(),
            .. subject.Result.States.SelectMany(state => OfState(subject, state)),
        ];
    }

    public static Words AxisOf(PushoverResult pushover) =>
        pushover.Direction switch
        {
            PushDirection.XPositive or PushDirection.XNegative => Words.Of("report.along_x", "along X"),
            PushDirection.YPositive or PushDirection.YNegative => Words.Of("report.along_y", "along Y"),
            _ => Words.Of("report.along_skew_walls", "along its skew walls"),
        };

    private static Picture CurvesAlong(Subject subject, Words axis)
    {
        IEnumerable<PushoverResult> Curves(StateResult state) =>
            state.Pushovers.Where(pushover => pushover.Bilinear is not null && AxisOf(pushover) == axis);

        var states = subject.Result.States.Select(state => (subject.NameOf(state), Curves(state)));
        return CurvePlots.OfStates(subject.Language.Say(axis.Capitalised()), states, subject.Language);
    }

    private static List<Block> OfState(Subject subject, StateResult state)
    {
        Language language = subject.Language;
        string name = subject.NameOf(state);
        List<Block> blocks =
        [
            new Heading(name, 2),
            .. ModesSection.Of(subject, state),
            subject.Heading(Words.Of("report.capacity_curves_verifications", "Capacity curves and verifications"), 3),
            .. PushoverTables.Of(language, state, name, subject.Result.Site),
            .. PushoverTables.OfWalls(language, state, name),
            .. ConcreteChapter.Failures(subject, state),
        ];
        foreach (
            (int rank, PushoverResult pushover) in Subject.WeakestFirst(state.Pushovers).DistinctBy(AxisOf).Index()
        )
        {
            blocks.AddRange(rank == 0 ? Weakest(subject, pushover) : WeakestOfItsAxis(subject, pushover));
            if (subject.HasConcrete)
            {
                blocks.Add(ConcreteChapter.Hinges(subject, state, pushover));
            }

            blocks.AddRange(Damage(subject, state, pushover));
        }

        blocks.AddRange(state.Linear.SelectMany(linear => PushoverTables.Linear(language, linear, state.Frame)));
        return blocks;
    }

    private static Block[] Weakest(Subject subject, PushoverResult pushover) =>
        [
            subject.Heading(
                Words.Of(
                    "report.weakest_pushover",
                    $"The weakest at SLV: no. {pushover.Number}, {pushover.DescriptionWords}"
                ),
                3
            ),
            subject.Text(
                Words.Of("report.analysis_ends_because", $"The analysis ends because {pushover.EndDetailWords}")
            ),
            Workings.Verification(subject.Language, pushover, subject.Result.Site),
            Workings.Values(
                subject.Language,
                subject.Language.Say(
                    "report.verification_slv_worked_through",
                    "The verification at SLV, worked through"
                ),
                pushover.Values
            ),
        ];

    private static Block[] WeakestOfItsAxis(Subject subject, PushoverResult pushover) =>
        [
            subject.Heading(
                Words.Of(
                    "report.weakest_pushover_of_axis",
                    $"The weakest {AxisOf(pushover)}: no. {pushover.Number}, {pushover.DescriptionWords}"
                ),
                3
            ),
            Workings.Verification(subject.Language, pushover, subject.Result.Site),
        ];

    private static Block[] Damage(Subject subject, StateResult state, PushoverResult pushover)
    {
        const double LongestInQuarterPage = 14;
        List<Elevation> all = Elevation.AllOf(subject.BuildingOf(state));
        List<Elevation> walls =
        [
            .. Subject
                .MostDamagedWalls(pushover, state.Frame)
                .SelectMany(wall => all.Where(elevation => elevation.Holds(wall)))
                .Distinct()
                .Take(WallsDrawn),
        ];
        if (walls.Count == 0)
        {
            return [];
        }

        // A long wall needs two rows, and so a figure of its own.
        return walls.Max(wall => wall.Length) > LongestInQuarterPage
            ? [.. walls.Take(WallsDrawn - 1).Select(wall => Damage(subject, state, pushover, [wall], Page.Half))]
            : [Damage(subject, state, pushover, walls, Page.Half / 2)];
    }

    private static Figure Damage(
        Subject subject,
        StateResult state,
        PushoverResult pushover,
        List<Elevation> walls,
        double width
    )
    {
        Language language = subject.Language;
        List<(string Title, Sketch Sketch)> views =
        [
            .. from wall in walls
            from check in pushover.Checks
            let damage = Subject.DamageAt(pushover, check.CapacityM)
            select (
                $"{Names.Short(check.LimitState)} · {wall.Line.Name}",
                wall.WithDamage(state.Frame, member => damage.GetValueOrDefault(member.Id, MemberState.Elastic))
            ),
        ];
        double scale = views.Min(view => view.Sketch.ScaleFor(width, 155));
        return new Figure(
            language.Say(
                "report.damage_capacity_each_limit",
                $"Damage at the capacity of each limit state, in the walls that pushover no. "
                    + $"{pushover.Number} damages most: {subject.NameOf(state)}"
            ),
            [
                .. views.Select(view => view.Sketch.ToPicture(view.Title, width, scale, null)),
                Key.Of(Enum.GetValues<MemberState>().Skip(1).Select(each => (Paints.Of(each), language.Say(each)))),
            ]
        );
    }
}
