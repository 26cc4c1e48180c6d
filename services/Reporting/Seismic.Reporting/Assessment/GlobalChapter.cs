using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

internal static class GlobalChapter
{
    private const int WallsDrawn = 3;

    public static IEnumerable<Block> Compose(Subject subject)
    {
        Wording words = subject.Words;
        Picture[] curves =
        [
            .. subject
                .Result.States.SelectMany(state => state.Pushovers)
                .Where(pushover => pushover.Bilinear is not null)
                .Select(pushover => AxisOf(pushover, words))
                .Distinct()
                .Select(axis =>
                    CurvePlots.OfStates(
                        Wording.Capital(axis),
                        subject.Result.States.Select(state =>
                            (
                                subject.NameOf(state),
                                state.Pushovers.Where(pushover =>
                                    pushover.Bilinear is not null && AxisOf(pushover, words) == axis
                                )
                            )
                        ),
                        words
                    )
                ),
        ];
        return
        [
            subject.Heading("Global response"),
            subject.Text(
                subject.HasConcrete
                    ? "Forces and displacements are those of the real building, at the centre of mass of its top level; a starred symbol belongs to the equivalent oscillator. The bilinear has its secant at 0.6 of the peak shear, and the same area as the curve. Each capacity is where the first member reaches its limit. The push goes on past a brittle failure, so the ductile capacity holds only once those are prevented. A capacity beyond the hazard table stops at its last row."
                    : "Forces and displacements are those of the real building, at the centre of mass of its top level; a starred symbol belongs to the equivalent oscillator. The bilinear has its secant at 0.7 of the peak shear, and the same area as the curve. SLC is the ultimate displacement and SLV three quarters of it. A capacity beyond the hazard table stops at its last row."
            ),
            .. curves.Length > 0
                ? [new Figure(words.Say("The capacity curves of every pushover"), curves)]
                : Array.Empty<Block>(),
            .. subject.Result.States.SelectMany(state => OfState(subject, state)),
        ];
    }

    public static string AxisOf(PushoverResult pushover, Wording words) =>
        words.Say(
            pushover.Direction switch
            {
                PushDirection.XPositive or PushDirection.XNegative => "along X",
                PushDirection.YPositive or PushDirection.YNegative => "along Y",
                _ => "along its skew walls",
            }
        );

    private static IEnumerable<Block> OfState(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        string name = subject.NameOf(state);
        List<PushoverResult> weakest = Subject.WeakestFirst(state.Pushovers);
        return
        [
            new Heading(name, 2),
            .. ModesSection.Of(subject, state),
            subject.Heading("Capacity curves and verifications", 3),
            .. PushoverTables.Of(words, state, name, subject.Result.Site),
            .. PushoverTables.OfWalls(words, state, name),
            .. ConcreteChapter.Failures(subject, state),
            .. weakest
                .Take(1)
                .SelectMany(pushover =>
                    new Block[]
                    {
                        new Heading(
                            words.Say($"The weakest at SLV: no. {pushover.Number}, {words.Say(pushover.Description)}"),
                            3
                        ),
                        new Paragraph(words.Say($"The analysis ends because {words.Say(pushover.EndDetail)}")),
                        Workings.Verification(words, pushover, subject.Result.Site),
                        Workings.Values(words, words.Say("The verification at SLV, worked through"), pushover.Values),
                    }
                ),
            .. weakest
                .DistinctBy(pushover => AxisOf(pushover, words))
                .SelectMany(
                    (pushover, rank) =>
                        (Block[])
                            [
                                .. rank == 0
                                    ? []
                                    : new Block[]
                                    {
                                        new Heading(
                                            words.Say(
                                                $"The weakest {AxisOf(pushover, words)}: no. {pushover.Number}, {words.Say(pushover.Description)}"
                                            ),
                                            3
                                        ),
                                        Workings.Verification(words, pushover, subject.Result.Site),
                                    },
                                .. subject.HasConcrete
                                    ? [ConcreteChapter.Hinges(subject, state, pushover)]
                                    : Array.Empty<Block>(),
                                .. Damage(subject, state, pushover),
                            ]
                ),
            .. state.Linear.SelectMany(linear => PushoverTables.Linear(words, linear, state.Frame)),
        ];
    }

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
        Wording words = subject.Words;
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
            words.Say(
                $"Damage at the capacity of each limit state, in the walls that pushover no. {pushover.Number} damages most: {subject.NameOf(state)}"
            ),
            [
                .. views.Select(view => view.Sketch.ToPicture(view.Title, width, scale, null)),
                Key.Of(Enum.GetValues<MemberState>().Skip(1).Select(each => (Paints.Of(each), words.Say(each)))),
            ]
        );
    }
}
