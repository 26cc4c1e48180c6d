namespace Seismic.Pushover.Solver;

/// <summary>
/// Every number by which the solver is tuned. They are the same for a frame of any size. After changing one, run the
/// surveys of docs/methods/solver.md on seeds that have not been used yet.
/// </summary>
internal static class Tuning
{
    // The allowances. Each is a multiple of analysis.step_drift, so that a shorter step tightens them all.

    /// <summary>
    /// How far the shear may stray from its tangent in a step: 0.15% of the peak at the default step.
    /// </summary>
    public const double BendPerDrift = 30;

    /// <summary>
    /// How far it may fall in one stage of a drop, or between two points of a snap: 1.2% of the peak at the default
    /// step. In a longer stage Newton's method can find a strong equilibrium that the frame would never reach.
    /// </summary>
    public const double FallPerDrift = 240;

    /// <summary>The share of the weight that stands in for the peak shear early on.</summary>
    public const double LeastPeak = 0.03;

    // Steps, and the stages of a drop.

    /// <summary>A step this short, as a share of the longest, is taken however the curve bends.</summary>
    public const double ShortestStep = 1.0 / 64;

    /// <summary>
    /// A relaxation can throw the frame off a branch that still goes on, so a step of this share of the longest is
    /// tried before it.
    /// </summary>
    public const double LastTry = 1.0 / 512;

    /// <summary>The shortest step that lands on a drift limit, as a share of the longest.</summary>
    public const double ShortestLanding = 1.0 / 4096;

    /// <summary>A stage that sheds this share of a member's strength is taken however far the shear falls.</summary>
    public const double ShortestStage = 1.0 / 64;

    /// <summary>
    /// The most by which a step or a stage grows, and the factor by which one with no solution is cut.
    /// </summary>
    public const double Growth = 4;

    /// <summary>The share of its allowance that the next step or stage aims to use.</summary>
    public const double Aim = 0.6;

    // Failures.

    /// <summary>A step lands on a drift limit within this share of it.</summary>
    public const double Landing = 2e-5;

    /// <summary>Members within this share of the first to fail go with it, so that symmetry survives.</summary>
    public const double Tie = 2e-6;

    /// <summary>A spandrel or beam that carries less than this share of the peak shear fails within a step.</summary>
    public const double MinorShear = 0.01;

    /// <summary>No failure is minor within this share of the peak above the level at which the push ends.</summary>
    public const double NearTheEnd = 0.02;

    // Relaxation.

    /// <summary>The most that a round moves the axial forces that set the strengths, over the crushing load.</summary>
    public const double HeldAxialChange = 0.001;

    /// <summary>The same for the actual axial forces.</summary>
    public const double ActualAxialChange = 0.002;

    /// <summary>Strengths that took up a change of axial force in one round would swing to and fro.</summary>
    public const int RoundsPerChange = 3;

    /// <summary>A round that overshoots is taken again at a slower pace, down to this share of the full one.</summary>
    public const double SlowestPace = 1.0 / 256;

    /// <summary>The pace doubles after a round that used less than this share of its allowances.</summary>
    public const double CalmRound = 0.4;

    public const int MostRounds = 100_000;

    // Newton's method.

    /// <summary>The norm of the residual that is accepted, as a share of the weight.</summary>
    public const double Tolerance = 1e-8;

    /// <summary>The relative change of a member's tangent that is not worth a new factorisation.</summary>
    public const double TangentSlack = 0.02;

    public const int NewtonCorrections = 12;

    /// <summary>
    /// With the strengths held there is one solution, which is worth a long search. That of a mechanism lies very far
    /// away.
    /// </summary>
    public const int ConvexCorrections = 20_000;

    public const int LineSearchTrials = 12;

    /// <summary>A line search ends when the residual's work along the correction has fallen to this share.</summary>
    public const double SlopeLeft = 0.3;

    /// <summary>
    /// While the line search cuts corrections below this share, yielded members get some stiffness back.
    /// </summary>
    public const double ShortCorrection = 0.3;

    /// <summary>The least share of their elastic stiffness that they get.</summary>
    public const double LeastBlend = 1e-5;

    /// <summary>The largest.</summary>
    public const double MostBlend = 0.3;

    /// <summary>The share of the elastic stiffness that stays after yield. It keeps the tangent regular.</summary>
    public const double Hardening = 1e-6;
}
