using Seismic.Core.Messages;
using Seismic.Core.Summaries;
using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Graphics;

namespace Seismic.Reporting.Sections;

/// <summary>The engines' records of a calculation, laid out for a reader to follow.</summary>
internal static class Workings
{
    public static Table Values(Language language, string caption, IEnumerable<Value> values) =>
        language.Table(
            caption,
            [
                Words.Of("report.quantity", "Quantity"),
                Words.Of("report.formula_numbers", "Formula and numbers"),
                Words.Of("report.result", "Result"),
                Words.Of("report.unit", "Unit"),
                Words.Of("report.clause", "Clause"),
            ],
            values,
            value =>
                [
                    language.Say(value.DescriptionWords),
                    new Cell(
                        string.Join(
                            " = ",
                            new[] { value.Symbol, Formula(language, value) }.Where(part => part.Length > 0)
                        ),
                        Detail: value.Numbers.Contains(' ') ? $"= {language.Decimals(value.Numbers)}" : ""
                    ),
                    value.Unit.Length == 0 && double.IsInteger(value.Value_)
                        ? language.Number(value.Value_)
                        : language.Significant(value.Value_),
                    language.Unit(value.Unit),
                    language.Cite(value.Clause),
                ]
        );

    /// <param name="reason">Default the check's own, translated.</param>
    public static Table Verifications(
        Language language,
        string caption,
        IEnumerable<Verification> checks,
        Func<Verification, string>? reason = null
    ) =>
        language.Table(
            caption,
            [
                Words.Of("report.verification", "Verification"),
                Words.Of("report.demand", "Demand"),
                Words.Of("report.capacity", "Capacity"),
                Words.Of("report.unit", "Unit"),
                Words.Of("report.outcome", "Outcome"),
                Words.Of("report.clause", "Clause"),
            ],
            checks,
            check =>
                [
                    new Cell(
                        language.Say(check.DescriptionWords),
                        Detail: reason?.Invoke(check) ?? language.Say(check.ReasonWords)
                    ),
                    language.Significant(check.HasDemand ? check.Demand : null),
                    language.Significant(check.HasCapacity ? check.Capacity : null),
                    language.Unit(check.Unit),
                    language.Verdict(check.Outcome),
                    language.Cite(check.Clause),
                ]
        );

    public static Table Conclusions(CalculationSheet sheet, Language language) =>
        language.Table(
            "",
            [
                Words.Of("report.subject", "Subject"),
                Words.Of("report.result", "Result"),
                Words.Of("report.clause", "Clause"),
            ],
            sheet.Conclusions,
            each => [language.Say(each.DescriptionWords), language.Say(each.TextWords), language.Cite(each.Clause)]
        );

    /// <param name="elevation">The wall with the part that moves; null when there is no building.</param>
    public static Block[] Mechanism(Language language, MechanismResult mechanism, Sketch? elevation)
    {
        string name = language.Say(mechanism.DescriptionWords);
        bool isWide = EngineDrawing.IsWide(mechanism.Drawing);
        Picture[] face = elevation is null
            ? []
            :
            [
                elevation.ToPicture(
                    language.Say("report.elevation_hinge_dashed", "Elevation, with the hinge dashed"),
                    isWide ? Page.Full : Page.Half,
                    elevation.ScaleFor(isWide ? Page.Full : Page.Half, isWide ? 150 : 290),
                    language
                ),
            ];
        Picture forces = EngineDrawing.Of(
            mechanism.Drawing,
            language,
            language.Say(mechanism.Drawing.CaptionWords),
            isWide ? Page.Full : Page.Half
        );
        return
        [
            new Heading(Language.Capital(name), 3),
            .. !mechanism.StandsAsWords.IsEmpty ? [new Paragraph(StandsAs(language, mechanism))] : Array.Empty<Block>(),
            new Figure(
                language.Say("report.bodies_hinges_forces", $"Bodies, hinges and forces: {name}"),
                [.. face, forces, EngineDrawing.KeyOf(mechanism.Drawing, language)]
            ),
            language.Table(
                language.Say(
                    "report.forces_their_movements_under",
                    "The forces, their movements under a unit rotation of the first body, and their work"
                ),
                [
                    Words.Of("report.symbol", "Symbol"),
                    Words.Of("report.force", "Force"),
                    Words.Of("report.size_kn", "Size (kN)"),
                    Words.Name("δx, δ (m)"),
                    Words.Name("δy (m)"),
                    Words.Of("report.share_ls_knm", "Share of Ls (kNm)"),
                    Words.Of("report.share_lr_knm", "Share of Lr (kNm)"),
                ],
                mechanism.Terms,
                term =>
                    [
                        term.Symbol,
                        language.Say(term.LabelWords),
                        language.Number(term.ForceKn, 2),
                        language.Number(term.DisplacementM, 3),
                        language.Number(term.Kind == WorkTermKind.Weight ? term.RiseM : null, 3),
                        language.Number(term.ResistingWorkKnm, 2),
                        language.Number(term.Kind == WorkTermKind.Weight ? term.DrivingWorkKnm : null, 2),
                    ]
            ),
            .. mechanism.CurveDisplacementM.Count > 1
                ?
                [
                    new Figure(
                        language.Say(
                            "report.capacity_curve_equivalent_oscillator",
                            $"Capacity curve of the equivalent oscillator: {name}"
                        ),
                        [CurvePlots.OfMechanism(mechanism, language)]
                    ),
                ]
                : Array.Empty<Block>(),
            Values(
                language,
                language.Say("report.forces_safety_index", "From the forces to the safety index"),
                mechanism.Values
            ),
        ];
    }

    public static Table Mechanisms(Language language, string caption, IReadOnlyList<MechanismResult> mechanisms)
    {
        bool byDisplacement = mechanisms.Any(mechanism => mechanism.SlvLinear is not null);
        return language.Table(
            caption,
            [
                Words.Of("report.mechanism", "Mechanism"),
                Words.Of("report.hinge_m", "Hinge (m)"),
                Words.Name("z (m)"),
                Words.Name("α0"),
                Words.Name("e*"),
                Words.Name("a0 (g)"),
                Words.Name("ζE SLD"),
                Words.Name("ζE SLV q\u00A0=\u00A02"),
                Words.Name("ζE SLV q\u00A0=\u00A01"),
                .. byDisplacement
                    ? (Words[])
                        [
                            Words.Of("report.zeta_slv_non_linear", "ζE SLV, non-linear"),
                            Words.Of("report.zeta_slc_non_linear", "ζE SLC, non-linear"),
                        ]
                    : [],
            ],
            mechanisms,
            mechanism =>
                [
                    new Cell(
                        mechanism.HingeFixed
                            ? language.Say(
                                "report.hinge_fixed_engineer",
                                $"{mechanism.DescriptionWords} (hinge fixed by the engineer)"
                            )
                            : language.Say(mechanism.DescriptionWords),
                        Detail: $"{StandsAs(language, mechanism)} {WhyLinear(language, mechanism)}".Trim()
                    ),
                    language.Number(mechanism.HasHingeM ? mechanism.HingeM : null, 2),
                    language.Number(mechanism.ZM, 2),
                    language.Number(mechanism.Alpha0, 3),
                    language.Number(mechanism.EStar, 3),
                    language.Number(mechanism.A0G, 3),
                    language.Index(mechanism.Sld?.ZetaE),
                    language.Index((mechanism.SlvLinear ?? mechanism.Slv)?.ZetaE),
                    language.Index(mechanism.SlvQ1?.ZetaE),
                    .. byDisplacement
                        ? (Cell[])
                            [
                                language.Index(mechanism.SlvLinear is null ? null : mechanism.Slv.ZetaE),
                                language.Index(mechanism.Slc?.ZetaE),
                            ]
                        : [],
                ]
        );
    }

    public static Figure Verification(Language language, PushoverResult pushover, SiteHazard site) =>
        new(
            language.Say(
                "report.capacity_against_demand_real",
                $"Capacity against demand for the real system, left, and for the equivalent oscillator with "
                    + $"the elastic spectra, right: {pushover.DescriptionWords}"
            ),
            CurvePlots.OfVerification(pushover, site, language)
        );

    private static string Formula(Language language, Value value) =>
        value.FormulaPhrase is null ? language.Decimals(value.Formula) : language.Say(value.FormulaWords);

    private static string StandsAs(Language language, MechanismResult mechanism) =>
        !mechanism.StandsAsWords.IsEmpty
            ? language.Say(
                "report.arch_stands_as",
                $"Its own arch does not decide. The numbers are those of: {mechanism.StandsAsWords}."
            )
            : "";

    private static string WhyLinear(Language language, MechanismResult mechanism) =>
        !mechanism.LinearReasonWords.IsEmpty
            ? language.Say(
                "report.non_linear_not_applicable",
                $"Non-linear analysis not applicable: {mechanism.LinearReasonWords}"
            )
            : "";
}
