using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Languages;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

internal static class MechanismsChapter
{
    private const int WeakestListed = 12;

    public static IEnumerable<Block> Compose(Subject subject) =>
        [
            subject.Heading("Local mechanisms"),
            subject.Text(
                "A mechanism starts at the multiplier α0 of its weights, or the spectral acceleration a0, and this is SLD. SLV takes a behaviour factor q = 2; with q = 1 the check asks that the mechanism does not start at all. It takes the greater of the ground's acceleration and that of the floor at the height z."
            ),
            .. subject.HasNonLinearKinematics
                ?
                [
                    subject.Text(
                        "Where a mechanism has a non-linear index, that index replaces the one with q = 2 at SLV, and it also enters at SLC."
                    ),
                ]
                : Array.Empty<Block>(),
            subject.Note(
                "A hinge is measured up from the mechanism's base in vertical bending, and along the wall in horizontal bending. In the drawings, arrows show where forces act, not their size. A capacity has no closed formula: it is the PGA of the weakest of the site's spectra that reaches the acceleration shown, scaled if it lies outside the hazard table."
            ),
            .. subject.Result.States.SelectMany(state => OfState(subject, state)),
        ];

    public static IEnumerable<Block> Annex(Subject subject) =>
        [
            new Heading(subject.Words.Say("The other local mechanisms"), IsAnnex: true),
            .. subject.Result.States.SelectMany(state => Others(subject, state)),
        ];

    private static IEnumerable<Block> OfState(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        string name = subject.NameOf(state);
        List<MechanismResult> mechanisms = Subject.WeakestFirst(state.Mechanisms);
        yield return new Heading(name, 2);
        yield return mechanisms.Count == 0
            ? subject.Text("No mechanism can form. The annex gives the reasons.")
            : new Paragraph(
                words.Say(
                    $"Mechanisms analysed: {mechanisms.Count}; not verified at SLV: {mechanisms.Count(mechanism => mechanism.Outcome == Outcome.NotVerified)}. The one that governs is worked through below, and the weakest of each other kind in the annex."
                )
            );
        if (mechanisms.Count > 0)
        {
            yield return Workings.Mechanisms(
                words,
                words.Say($"The weakest mechanisms: {name}"),
                [.. mechanisms.Take(WeakestListed)]
            );
        }

        if (
            state.OmittedMechanisms.Where(mechanism => mechanism.ExcludedByEngineer).ToList() is { Count: > 0 } excluded
        )
        {
            yield return words.Table(
                words.Say($"Mechanisms that the engineer excluded: {name}"),
                ["Mechanism", "ζE SLV if counted", "Reason"],
                excluded,
                mechanism => [words.Say(mechanism.Description), words.Number(mechanism.Slv?.ZetaE, 3), mechanism.Reason]
            );
        }

        foreach (Block block in Restraints(subject, state).Concat(Worked(subject, state, mechanisms.Take(1))))
        {
            yield return block;
        }
    }

    private static Block[] Restraints(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        return state.Restraints.Count == 0
            ? []
            :
            [
                words.Table(
                    words.Say($"The restraints that the mechanisms rely on: {subject.NameOf(state)}"),
                    ["Restraint", "Wall", "Storey", "Force at SLV (kN/m)", "Capacity (kN/m)", "ζE", "Outcome"],
                    state.Restraints,
                    restraint =>
                        [
                            words.Say(restraint.Kind),
                            restraint.Wall,
                            words.Number(restraint.Storey),
                            words.Number(restraint.DemandKnM, 2),
                            words.Number(restraint.HasCapacityKnM ? restraint.CapacityKnM : null, 2),
                            words.Index(restraint.HasZetaE ? restraint.ZetaE : null),
                            restraint.HasCapacityKnM ? words.Verdict(restraint.Outcome) : words.Say("to be checked"),
                        ]
                ),
                subject.Note(
                    "The force is that which holds the wall unaided. A weaker restraint can still pass, since the wall's weight and its ties resist too. One with no capacity is taken to hold, and must be checked for that force."
                ),
            ];
    }

    private static IEnumerable<Block> Worked(
        Subject subject,
        StateResult state,
        IEnumerable<MechanismResult> mechanisms
    ) =>
        mechanisms
            .Where(mechanism => mechanism.Drawing is not null)
            .SelectMany(mechanism =>
                Workings.Mechanism(
                    subject.Words,
                    mechanism,
                    Elevation
                        .AllOf(subject.BuildingOf(state))
                        .Find(elevation => elevation.Holds(mechanism.Wall))
                        ?.WithMechanism(mechanism, subject.Words)
                )
            );

    private static IEnumerable<Block> Others(Subject subject, StateResult state)
    {
        Wording words = subject.Words;
        string name = subject.NameOf(state);
        List<MechanismResult> mechanisms = Subject.WeakestFirst(state.Mechanisms);
        string WithStoreys(IGrouping<MechanismKind, MechanismResult> kind) =>
            $"{words.Say(kind.Key)} ({string.Join(", ", kind.Select(each => each.FromStorey == each.ToStorey ? $"{each.FromStorey}" : $"{each.FromStorey}-{each.ToStorey}").Distinct())})";
        Table[] listings =
        [
            Workings.Mechanisms(
                words,
                words.Say($"The remaining mechanisms, the weakest first: {name}"),
                [.. mechanisms.Skip(WeakestListed)]
            ),
            words.Table(
                words.Say($"Mechanisms that cannot form: {name}"),
                ["Wall", "Mechanisms (storeys)", "Reason"],
                state
                    .OmittedMechanisms.Where(mechanism => !mechanism.ExcludedByEngineer)
                    .GroupBy(mechanism => (mechanism.Wall, mechanism.Reason)),
                group =>
                    [
                        group.Key.Wall,
                        string.Join(", ", group.GroupBy(mechanism => mechanism.Kind).Select(WithStoreys)),
                        words.Say(group.Key.Reason),
                    ]
            ),
        ];
        List<Block> blocks =
        [
            .. listings.Where(table => table.Rows.Count > 0),
            .. Worked(subject, state, mechanisms.Skip(1)),
        ];
        return [new Heading(name, 2), .. blocks.Count > 0 ? blocks : [subject.Text("None.")]];
    }
}
