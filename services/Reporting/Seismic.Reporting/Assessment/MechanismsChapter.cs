using Seismic.Core.Messages;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Sections;

namespace Seismic.Reporting.Assessment;

internal static class MechanismsChapter
{
    private const int WeakestListed = 12;

    public static IEnumerable<Block> Compose(Subject subject) =>
        [
            subject.Heading(Words.Of("report.local_mechanisms", "Local mechanisms")),
            subject.Text(
                Words.Of(
                    "report.mechanism_starts_multiplier_weights",
                    "A mechanism starts at the multiplier α0 of its weights, or the spectral acceleration "
                        + "a0, and this is SLD. SLV takes a behaviour factor q = 2; with q = 1 the check asks that "
                        + "the mechanism does not start at all. It takes the greater of the ground's acceleration "
                        + "and that of the floor at the height z."
                )
            ),
            .. subject.HasNonLinearKinematics
                ?
                [
                    subject.Text(
                        Words.Of(
                            "report.where_mechanism_non_linear",
                            "Where a mechanism has a non-linear index, that index replaces the one with q = "
                                + "2 at SLV, and it also enters at SLC."
                        )
                    ),
                ]
                : Array.Empty<Block>(),
            subject.Note(
                Words.Of(
                    "report.hinge_measured_up_mechanism",
                    "A hinge is measured up from the mechanism's base in vertical bending, and along the "
                        + "wall in horizontal bending. In the drawings, arrows show where forces act, not their "
                        + "size. A capacity has no closed formula: it is the PGA of the weakest of the site's "
                        + "spectra that reaches the acceleration shown, scaled if it lies outside the hazard table."
                )
            ),
            .. subject.Result.States.SelectMany(state => OfState(subject, state)),
        ];

    public static IEnumerable<Block> Annex(Subject subject) =>
        [
            new Heading(
                subject.Language.Say("report.other_local_mechanisms", "The other local mechanisms"),
                IsAnnex: true
            ),
            .. subject.Result.States.SelectMany(state => Others(subject, state)),
        ];

    private static IEnumerable<Block> OfState(Subject subject, StateResult state)
    {
        Language language = subject.Language;
        string name = subject.NameOf(state);
        List<MechanismResult> mechanisms = Subject.WeakestFirst(state.Mechanisms);
        yield return new Heading(name, 2);
        yield return mechanisms.Count == 0
            ? subject.Text(
                Words.Of("report.no_mechanism_can_form", "No mechanism can form. The annex gives the reasons.")
            )
            : new Paragraph(
                language.Say(
                    "report.mechanisms_analysed_not_verified",
                    $"Mechanisms analysed: {mechanisms.Count}; not verified at SLV: "
                        + $"{mechanisms.Count(mechanism => mechanism.Outcome == Outcome.NotVerified)}. The one that "
                        + $"governs is worked through below, and the weakest of each other kind in the annex."
                )
            );
        if (mechanisms.Count > 0)
        {
            yield return Workings.Mechanisms(
                language,
                language.Say("report.weakest_mechanisms", $"The weakest mechanisms: {name}"),
                [.. mechanisms.Take(WeakestListed)]
            );
        }

        List<MechanismResult> excluded = [.. state.OmittedMechanisms.Where(mechanism => mechanism.ExcludedByEngineer)];
        if (excluded.Count > 0)
        {
            yield return language.Table(
                language.Say("report.mechanisms_engineer_excluded", $"Mechanisms that the engineer excluded: {name}"),
                [
                    Words.Of("report.mechanism", "Mechanism"),
                    Words.Of("report.zeta_slv_if_counted", "ζE SLV if counted"),
                    Words.Of("report.reason", "Reason"),
                ],
                excluded,
                mechanism =>
                    [
                        language.Say(mechanism.DescriptionWords),
                        language.Number(mechanism.Slv?.ZetaE, 3),
                        mechanism.Reason,
                    ]
            );
        }

        foreach (Block block in Restraints(subject, state).Concat(Worked(subject, state, mechanisms.Take(1))))
        {
            yield return block;
        }
    }

    private static Block[] Restraints(Subject subject, StateResult state)
    {
        Language language = subject.Language;
        return state.Restraints.Count == 0
            ? []
            :
            [
                language.Table(
                    language.Say(
                        "report.restraints_mechanisms_rely",
                        $"The restraints that the mechanisms rely on: {subject.NameOf(state)}"
                    ),
                    [
                        Words.Of("report.restraint", "Restraint"),
                        Words.Of("report.wall", "Wall"),
                        Words.Of("report.storey", "Storey"),
                        Words.Of("report.force_slv_kn_m", "Force at SLV (kN/m)"),
                        Words.Of("report.capacity_kn_m", "Capacity (kN/m)"),
                        Words.Name("ζE"),
                        Words.Of("report.outcome", "Outcome"),
                    ],
                    state.Restraints,
                    restraint =>
                        [
                            language.Say(restraint.Kind),
                            restraint.Wall,
                            language.Number(restraint.Storey),
                            language.Number(restraint.DemandKnM, 2),
                            language.Number(restraint.HasCapacityKnM ? restraint.CapacityKnM : null, 2),
                            language.Index(restraint.HasZetaE ? restraint.ZetaE : null),
                            restraint.HasCapacityKnM
                                ? language.Verdict(restraint.Outcome)
                                : language.Say("report.to_be_checked", "to be checked"),
                        ]
                ),
                subject.Note(
                    Words.Of(
                        "report.restraint_force_note",
                        "The force is that which holds the wall unaided. A weaker restraint can still pass, "
                            + "since the wall's weight and its ties resist too. One with no capacity is taken to "
                            + "hold, and must be checked for that force."
                    )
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
                    subject.Language,
                    mechanism,
                    Elevation
                        .AllOf(subject.BuildingOf(state))
                        .Find(elevation => elevation.Holds(mechanism.Wall))
                        ?.WithMechanism(mechanism, subject.Language)
                )
            );

    private static IEnumerable<Block> Others(Subject subject, StateResult state)
    {
        Language language = subject.Language;
        string name = subject.NameOf(state);
        List<MechanismResult> mechanisms = Subject.WeakestFirst(state.Mechanisms);
        static string Storeys(MechanismResult mechanism) =>
            mechanism.FromStorey == mechanism.ToStorey
                ? $"{mechanism.FromStorey}"
                : $"{mechanism.FromStorey}-{mechanism.ToStorey}";
        string WithStoreys(IGrouping<MechanismKind, MechanismResult> kind) =>
            $"{language.Say(kind.Key)} ({string.Join(", ", kind.Select(Storeys).Distinct())})";

        Table[] listings =
        [
            Workings.Mechanisms(
                language,
                language.Say(
                    "report.remaining_mechanisms_weakest_first",
                    $"The remaining mechanisms, the weakest first: {name}"
                ),
                [.. mechanisms.Skip(WeakestListed)]
            ),
            language.Table(
                language.Say("report.mechanisms_cannot_form", $"Mechanisms that cannot form: {name}"),
                [
                    Words.Of("report.wall", "Wall"),
                    Words.Of("report.mechanisms_storeys", "Mechanisms (storeys)"),
                    Words.Of("report.reason", "Reason"),
                ],
                state
                    .OmittedMechanisms.Where(mechanism => !mechanism.ExcludedByEngineer)
                    .GroupBy(mechanism => (mechanism.Wall, Reason: mechanism.ReasonWords)),
                group =>
                    [
                        group.Key.Wall,
                        string.Join(", ", group.GroupBy(mechanism => mechanism.Kind).Select(WithStoreys)),
                        language.Say(group.Key.Reason),
                    ]
            ),
        ];
        List<Block> blocks =
        [
            .. listings.Where(table => table.Rows.Count > 0),
            .. Worked(subject, state, mechanisms.Skip(1)),
        ];
        return
        [
            new Heading(name, 2),
            .. blocks.Count > 0 ? blocks : [subject.Text(Words.Of("report.no_warnings", "None."))],
        ];
    }
}
