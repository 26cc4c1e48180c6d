using System.Text.Json.Nodes;
using Seismic.Evidence.Cases;
using Seismic.Pushover.Dynamics;
using Seismic.Pushover.Model;
using Seismic.Pushover.Verification;

namespace Seismic.Evidence.Validation;

internal static class OpenSeesSection
{
    public static string Write() => Write([.. FrameCase.Names.SelectMany(Pushovers)]);

    private static string Write(List<(string Row, double? Gap)> pushovers) =>
        $"""
            ## OpenSees

            OpenSees 3.8.0 and a second, independent solver analysed the frames in `tests/cases/frames`. All three use the same strength laws, so agreement checks the mechanics and not the reading of the code.

            {ValidationPage.Table(
                "Frame | Periods, OpenSees (s) | This program (s)",
                FrameCase.Names.Select(Periods).OfType<string>()
            )}

            Each frame is pushed in up to three ways. With `frozen`, the strengths keep their values under gravity. With `updated`, they follow the axial force. With `updated_drop`, a member also loses its strength at its drift limit. Each cell gives this program / OpenSees / the second solver. A dash means that the case was not run, or did not reach that point. d80 is the displacement at which the shear falls to 80% of its peak.

            {ValidationPage.Table(
                "Frame | Push | Strengths | Peak shear (kN) | Against OpenSees | d80 (mm)",
                pushovers.Select(pushover => pushover.Row)
            )}

            The largest gap to OpenSees's peak shear is {pushovers.Max(pushover =>
                Math.Abs(pushover.Gap ?? 0)
            ):0.00}%. OpenSees takes each step's strengths from the step before, and so can overshoot where they fall. The second solver's peak is the highest of 200 equal steps, which can miss a sharp one.
            """;

    private static string? Periods(string name)
    {
        var reference = new FrameCase(name);
        double[] periods = [.. reference.Data["openSees"].Items("modes").Take(3).Select(mode => mode.Number("period"))];
        static string List(IEnumerable<double> values) => string.Join(", ", values.Select(value => $"{value:0.00000}"));
        return periods.Length == 0
            ? null
            : $"{name} | {List(periods)} | "
                + $"{List(new ModalAnalysis(new ElasticFrame(new FrameModel(reference.Frame(Variant.Updated)))).Modes.Take(periods.Length).Select(mode => mode.Period))}";
    }

    private static IEnumerable<(string Row, double? Gap)> Pushovers(string name)
    {
        var reference = new FrameCase(name);
        foreach ((string push, string variant) in reference.Runs)
        {
            JsonNode openSees = reference.OpenSees(push, variant);
            JsonNode second = reference.SecondSolver(push, variant);
            CapacityCurve curve = reference.Run(push, variant).Result.Curve;
            double target = reference.Push(push).Number("target"),
                peak = FrameCase.PeakWithin(curve, target);
            double? fall = BilinearFit.Fall(curve) is double at && at <= target ? at : null;
            string Beside(double? own, string key, double scale) =>
                string.Join(
                    " / ",
                    new[] { own, (double?)openSees?[key], (double?)second?[key] }.Select(value =>
                        value is null ? "-" : $"{scale * value:0.00}"
                    )
                );
            double? gap = openSees is null ? null : 100 * (peak / openSees.Number("peakShear") - 1);
            string against = gap is null ? "" : $"{gap:+0.00;-0.00;0.00}%";
            string drop = variant == Variant.UpdatedDrop ? Beside(fall, "displacementAt80", 1000) : "";
            yield return ($"{name} | {push} | {variant} | {Beside(peak, "peakShear", 1)} | {against} | {drop}", gap);
        }
    }
}
