using Seismic.Codes.Circolare2019;
using Seismic.Core.Geometry;
using Seismic.Core.Messages;

namespace Seismic.LocalMechanisms.RigidBodies;

/// <summary>
/// The virtual work of a chain of rigid bodies (Circolare 2019, C8.7.1.2.1.1), under a unit rotation of the first.
/// Forces in kN, movements in m. Every mechanism is a list of terms given to this class.
/// </summary>
/// <param name="keepsTerms">False in a hinge search, which needs only the multiplier.</param>
internal sealed class VirtualWork(bool keepsTerms)
{
    private readonly List<WorkTerm> _terms = [];
    private readonly List<ChainForce> _forces = [];

    public IReadOnlyList<WorkTerm> Terms => _terms;

    /// <summary>
    /// Where each term acts in the mechanism's drawing. If none was given, where a rotation about the origin moves it
    /// as it moves.
    /// </summary>
    public IEnumerable<Vec2> Places => _forces.Select(force => force.At);

    /// <summary>The terms as the non-linear analysis follows them.</summary>
    public IReadOnlyList<ChainForce> Forces => _forces;

    /// <summary>Σ W over the weights that bear on the bodies, kN.</summary>
    public double BorneWeight { get; private set; }

    /// <summary>The work that resists the motion, less that of the static thrusts, kNm.</summary>
    public double Resisting { get; private set; }

    /// <summary>Σ W δx, kNm.</summary>
    public double Driving { get; private set; }

    /// <summary>Σ W over the weights that move sideways, kN.</summary>
    public double MovingWeight { get; private set; }

    /// <summary>Σ W δx², kNm².</summary>
    public double SecondMoment { get; private set; }

    /// <summary>α0, [C8.7.1.1]. Negative when the static thrusts alone start the mechanism.</summary>
    public double Multiplier => LinearKinematics.Multiplier(Resisting, Driving);

    /// <summary>e*, [C8.7.1.5].</summary>
    public double ParticipatingMass => LinearKinematics.ParticipatingMass(Driving, MovingWeight, SecondMoment);

    /// <param name="sway">δx, along the earthquake.</param>
    /// <param name="rise">δy, upwards.</param>
    /// <param name="storey">Added to the label when not zero.</param>
    public void Weight(Words label, double force, double sway, double rise, int storey = 0, Vec2? at = null)
    {
        Resisting += force * rise;
        BorneWeight += force;
        Sway(force, sway);
        Keep(WorkTermKind.Weight, label, storey, force, sway, rise, at);
    }

    /// <summary>A force that drives the motion and has no mass; a negative one opposes it.</summary>
    public void Thrust(Words label, double force, double movement, int storey = 0, Vec2? at = null)
    {
        if (force < 0)
        {
            Restraint(ForceNames.OpposingThrust, -force, movement, storey, at);
            return;
        }

        Resisting -= force * movement;
        Keep(WorkTermKind.Thrust, label, storey, force, movement, 0, at);
    }

    /// <summary>A force that opposes the motion.</summary>
    /// <param name="reach">
    /// The real movement at which it is lost, m: zero for friction, which only delays the start.
    /// </param>
    public void Restraint(
        Words label,
        double force,
        double movement,
        int storey = 0,
        Vec2? at = null,
        double reach = double.PositiveInfinity
    )
    {
        Resisting += force * movement;
        Keep(WorkTermKind.Restraint, label, storey, force, movement, 0, at, reach);
    }

    /// <summary>A weight that sways with the body but bears elsewhere: Q of [C8.7.1.1].</summary>
    public void SwayingWeight(Words label, double force, double sway, Vec2 at, int storey = 0)
    {
        Sway(force, sway);
        Keep(WorkTermKind.Weight, label, storey, force, sway, 0, at, bears: false);
    }

    /// <summary>
    /// Moves the hinge of a single body inwards, which shortens the arm of every weight given so far.
    /// </summary>
    public void SetHingeBack(double distance)
    {
        Resisting -= BorneWeight * distance;
        foreach (WorkTerm term in _terms.Where((_, index) => _forces[index].Weight > 0))
        {
            term.RiseM -= distance;
            term.ResistingWorkKnm = term.ForceKn * term.RiseM;
        }
    }

    public void Clear()
    {
        Resisting = 0;
        Driving = 0;
        MovingWeight = 0;
        SecondMoment = 0;
        BorneWeight = 0;
        _terms.Clear();
        _forces.Clear();
    }

    private void Sway(double force, double sway)
    {
        Driving += force * sway;
        SecondMoment += force * sway * sway;
        MovingWeight += sway > Interval.Tolerance ? force : 0;
    }

    private void Keep(
        WorkTermKind kind,
        Words label,
        int storey,
        double force,
        double displacement,
        double rise,
        Vec2? at,
        double reach = double.PositiveInfinity,
        bool bears = true
    )
    {
        if (!keepsTerms || force == 0)
        {
            return;
        }

        Vec2 place = at ?? new Vec2(rise, displacement);
        var term = new WorkTerm
        {
            Kind = kind,
            LabelWords = storey == 0 ? label : Words.Of("mechanism.force_in_storey", $"{label}, storey {storey}"),
            ForceKn = force,
            DisplacementM = displacement,
            RiseM = rise,
        };
        if (kind == WorkTermKind.Weight)
        {
            bool sways = displacement > Interval.Tolerance;
            _forces.Add(new ChainForce(place, Weight: bears ? force : 0, Swaying: sways ? force : 0));
            term.ResistingWorkKnm = force * rise;
            term.DrivingWorkKnm = force * displacement;
        }
        else
        {
            double inwards = kind == WorkTermKind.Thrust ? -force : force;
            _forces.Add(new ChainForce(place, Inwards: inwards, Reach: reach));
            term.ResistingWorkKnm = inwards * displacement;
        }

        _terms.Add(term);
    }
}
