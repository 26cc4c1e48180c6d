using Seismic.Core.Messages;
using Seismic.Core.Records;
using Seismic.Pushover.Model;

namespace Seismic.Pushover.Solver;

/// <summary>
/// Tells when a pushover comes so near one of the code's thresholds that its own error could decide the side. The two
/// sides can be far apart, as when a drop ends at 80% of the peak, so such a pushover is worth running again with a
/// shorter step.
/// </summary>
/// <param name="margin">The share of a threshold that the error may reach.</param>
/// <param name="stopsAt">The share of the peak shear at which the pushover ends.</param>
internal sealed class StepRefinement(
    FrameModel model,
    Structure structure,
    Damage damage,
    double margin,
    double stopsAt
)
{
    // As shares of the height: a step that needs no refining, and the shortest that refining gives.
    private const double FineEnough = 5e-6,
        Finest = 1.25e-6;

    // A second run costs several times the first, which in a larger frame can already take seconds.
    private const int MostMembers = 500;

    // A threshold that is passed within this share of the displacement anyway decides nothing.
    private const double SameDisplacement = 0.01;

    // Nor does a member that carries less than this share of the peak shear.
    private const double NegligibleShear = 0.002;

    // Steps land on yields, so a member's force errs less than its drift.
    private readonly ShearUtilisation _shearUtilisation = new(model, structure, margin / 4);

    // The displacements at which the shear, and each member, first came within the margin.
    private readonly double[] _nearSince = [.. Enumerable.Repeat(double.PositiveInfinity, model.MemberCount)];
    private double _nearFallSince = double.PositiveInfinity;

    /// <summary>
    /// A thousandth at the default step, which few errors reach. Zero for a run that stands whatever it meets.
    /// </summary>
    public static double Margin(FrameModel model, double stepDrift) =>
        stepDrift > FineEnough && model.MemberCount <= MostMembers ? 20 * stepDrift : 0;

    /// <summary>A frame that is too large to be run again leaves that check to the engineer.</summary>
    public static IEnumerable<Warning> Unchecked(FrameModel model, double stepDrift)
    {
        if (stepDrift > FineEnough && model.MemberCount > MostMembers)
        {
            yield return Results.Warning(
                "large-frame",
                Words.Of(
                    "frame.large_frame",
                    $"The frame has over {MostMembers} members, so a pushover that comes very near a failure "
                        + $"is not run again with a shorter step, and may end too late. To check the global ζE, "
                        + $"also run the building with analysis.step_drift: 0.000005, and keep the lower index."
                )
            );
        }
    }

    /// <summary>
    /// The step of the next run. The error falls erratically with the step, so a small cut would not settle the matter.
    /// </summary>
    public static double Refined(double stepDrift) => Math.Max(Finest, stepDrift / 16);

    /// <summary>Takes in a converged state, whether or not it is a point of the curve.</summary>
    public void Note() => _shearUtilisation.Note();

    /// <summary>Takes in the last point of the curve, before the members at their limits fail.</summary>
    /// <param name="landed">Whether a step led to it. A drop lands on no threshold, but ends wherever it may.</param>
    public bool IsNeededAt(PushoverResult result, bool landed)
    {
        double displacement = result.Curve.DisplacementM[^1];
        double peak = result.PeakBaseShearKn;
        if (peak <= 0)
        {
            return false;
        }

        double aboveFall = result.Curve.BaseShearKn[^1] / peak - stopsAt;
        _nearFallSince = aboveFall < margin ? Math.Min(_nearFallSince, displacement) : _nearFallSince;
        if (aboveFall < 0)
        {
            // Steps cross the level in any case; a drop may have ended just short of it.
            return !landed && aboveFall > -margin;
        }

        bool close = displacement > (1 + SameDisplacement) * _nearFallSince;
        for (int member = 0; member < _nearSince.Length; member++)
        {
            double drift = damage.CommittedDrift(member),
                pastLimit = drift / damage.DriftLimit(member) - 1;
            bool modeDecides =
                _shearUtilisation.IsNearStrength(member)
                && drift > (1 - Damage.LandingBand) * damage.DriftLimitInShear(member);
            bool near =
                (modeDecides || Math.Abs(pastLimit) < margin)
                && model.Laws[member].MostShear(structure.Responses[member].Forces) > NegligibleShear * peak;
            _nearSince[member] =
                damage.HasLostStrength(member) ? double.PositiveInfinity
                : near ? Math.Min(_nearSince[member], displacement)
                : _nearSince[member];

            // A pier that fails now cannot show whether it would have turned back. Spandrels fail by dozens in a drop,
            // and each decides little.
            bool barelyFails =
                near
                && (modeDecides || !landed)
                && pastLimit > -Damage.LandingBand
                && model.Frame.Members[member].Kind == MemberKind.Pier;
            close |= barelyFails || displacement > (1 + SameDisplacement) * _nearSince[member];
        }

        return close;
    }
}
