using Seismic.Codes;
using Seismic.Codes.Circolare2019;
using Seismic.Core.Members;
using Seismic.Core.Messages;
using Seismic.Core.Records;

namespace Seismic.LocalMechanisms.Evaluation;

/// <summary>The force that more ties need for a mechanism to reach a safety index.</summary>
internal static class TieDemand
{
    public const string Id = "tie_force_needed_kn";

    // To a few newtons.
    private const int Rounds = 22;

    /// <summary>Null when no tie is enough.</summary>
    /// <param name="indexWith">ζE at SLV under a force, kN.</param>
    public static Value? For(double target, Func<double, double> indexWith, Words description)
    {
        bool Reaches(double force) => indexWith(force) >= target;
        if (!Reaches(TieSteel.Capacities.Max))
        {
            return null;
        }

        double needed = Reaches(0) ? 0 : Search.Threshold(0, TieSteel.Capacities.Max, Reaches, Rounds);
        return Results.Value(Id, "T", needed, "kN", description, LinearKinematics.LifeSafetySource);
    }
}
