using Seismic.Reporting.Documents;
using Seismic.Reporting.Drawings;
using Seismic.Reporting.Graphics;
using Seismic.Reporting.Languages;

namespace Seismic.Reporting.Sections;

/// <summary>The engines' records of a calculation, laid out for a reader to follow.</summary>
internal static class Workings
{
    public static Table Values(Wording words, string caption, IEnumerable<Value> values) =>
        words.Table(caption, ["Quantity", "Formula and numbers", "Result", "Unit", "Clause"], values, value =>
            [
                words.Say(value.Description),
                new Cell(
                    string.Join(
                        " = ",
                        new[] { value.Symbol, words.Decimals(value.Formula) }.Where(part => part.Length > 0)
                    ),
                    Detail: value.Numbers.Contains(' ') ? $"= {words.Decimals(value.Numbers)}" : ""
                ),
                value.Unit.Length == 0 && double.IsInteger(value.Value_)
                    ? words.Number(value.Value_)
                    : words.Significant(value.Value_),
                words.Say(value.Unit),
                words.Say(value.Clause),
            ]
        );

    /// <param name="reason">Default the check's own, translated.</param>
    public static Table Verifications(
        Wording words,
        string caption,
        IEnumerable<Verification> checks,
        Func<Verification, string>? reason = null
    ) =>
        words.Table(caption, ["Verification", "Demand", "Capacity", "Unit", "Outcome", "Clause"], checks, check =>
            [
                new Cell(words.Say(check.Description), Detail: reason?.Invoke(check) ?? words.Say(check.Reason)),
                words.Significant(check.HasDemand ? check.Demand : null),
                words.Significant(check.HasCapacity ? check.Capacity : null),
                words.Say(check.Unit),
                words.Verdict(check.Outcome),
                words.Say(check.Clause),
            ]
        );

    /// <param name="elevation">The wall with the part that moves; null when there is no building.</param>
    public static Block[] Mechanism(Wording words, MechanismResult mechanism, Sketch? elevation)
    {
        string name = words.Say(mechanism.Description);
        bool isWide = EngineDrawing.IsWide(mechanism.Drawing);
        Picture[] face = elevation is null
            ? []
            :
            [
                elevation.ToPicture(
                    words.Say("Elevation, with the hinge dashed"),
                    isWide ? Page.Full : Page.Half,
                    elevation.ScaleFor(isWide ? Page.Full : Page.Half, isWide ? 150 : 290),
                    words
                ),
            ];
        Picture forces = EngineDrawing.Of(
            mechanism.Drawing,
            words,
            words.Say(mechanism.Drawing.Caption),
            isWide ? Page.Full : Page.Half
        );
        return
        [
            new Heading(Wording.Capital(name), 3),
            .. mechanism.StandsAs.Length > 0 ? [new Paragraph(StandsAs(words, mechanism))] : Array.Empty<Block>(),
            new Figure(
                words.Say($"Bodies, hinges and forces: {name}"),
                [.. face, forces, EngineDrawing.KeyOf(mechanism.Drawing, words)]
            ),
            words.Table(
                words.Say("The forces, their movements under a unit rotation of the first body, and their work"),
                ["Symbol", "Force", "Size (kN)", "δx, δ (m)", "δy (m)", "Share of Ls (kNm)", "Share of Lr (kNm)"],
                mechanism.Terms,
                term =>
                    [
                        term.Symbol,
                        words.Say(term.Label),
                        words.Number(term.ForceKn, 2),
                        words.Number(term.DisplacementM, 3),
                        words.Number(term.Kind == WorkTermKind.Weight ? term.RiseM : null, 3),
                        words.Number(term.ResistingWorkKnm, 2),
                        words.Number(term.Kind == WorkTermKind.Weight ? term.DrivingWorkKnm : null, 2),
                    ]
            ),
            .. mechanism.CurveDisplacementM.Count > 1
                ?
                [
                    new Figure(
                        words.Say($"Capacity curve of the equivalent oscillator: {name}"),
                        [CurvePlots.OfMechanism(mechanism, words)]
                    ),
                ]
                : Array.Empty<Block>(),
            Values(words, words.Say("From the forces to the safety index"), mechanism.Values),
        ];
    }

    public static Table Mechanisms(Wording words, string caption, IReadOnlyList<MechanismResult> mechanisms)
    {
        bool byDisplacement = mechanisms.Any(mechanism => mechanism.SlvLinear is not null);
        return words.Table(
            caption,
            [
                "Mechanism",
                "Hinge (m)",
                "z (m)",
                "α0",
                "e*",
                "a0 (g)",
                "ζE SLD",
                "ζE SLV q\u00A0=\u00A02",
                "ζE SLV q\u00A0=\u00A01",
                .. byDisplacement ? (string[])["ζE SLV, non-linear", "ζE SLC, non-linear"] : [],
            ],
            mechanisms,
            mechanism =>
                [
                    new Cell(
                        mechanism.HingeFixed
                            ? words.Say($"{words.Say(mechanism.Description)} (hinge fixed by the engineer)")
                            : words.Say(mechanism.Description),
                        Detail: $"{StandsAs(words, mechanism)} {WhyLinear(words, mechanism)}".Trim()
                    ),
                    words.Number(mechanism.HasHingeM ? mechanism.HingeM : null, 2),
                    words.Number(mechanism.ZM, 2),
                    words.Number(mechanism.Alpha0, 3),
                    words.Number(mechanism.EStar, 3),
                    words.Number(mechanism.A0G, 3),
                    words.Index(mechanism.Sld?.ZetaE),
                    words.Index((mechanism.SlvLinear ?? mechanism.Slv)?.ZetaE),
                    words.Index(mechanism.SlvQ1?.ZetaE),
                    .. byDisplacement
                        ? (Cell[])
                            [
                                words.Index(mechanism.SlvLinear is null ? null : mechanism.Slv.ZetaE),
                                words.Index(mechanism.Slc?.ZetaE),
                            ]
                        : [],
                ]
        );
    }

    public static Figure Verification(Wording words, PushoverResult pushover, SiteHazard site) =>
        new(
            words.Say(
                $"Capacity against demand for the real system, left, and for the equivalent oscillator with the elastic spectra, right: {words.Say(pushover.Description)}"
            ),
            CurvePlots.OfVerification(pushover, site, words)
        );

    private static string StandsAs(Wording words, MechanismResult mechanism) =>
        mechanism.StandsAs.Length > 0
            ? words.Say($"Its own arch does not decide. The numbers are those of: {words.Say(mechanism.StandsAs)}.")
            : "";

    private static string WhyLinear(Wording words, MechanismResult mechanism) =>
        mechanism.LinearReason.Length > 0
            ? words.Say($"Non-linear analysis not applicable: {words.Say(mechanism.LinearReason)}")
            : "";
}
