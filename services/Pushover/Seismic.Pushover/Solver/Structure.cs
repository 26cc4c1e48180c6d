using System.Runtime.CompilerServices;
using Seismic.Pushover.Model;
using Seismic.Pushover.Sparse;

namespace Seismic.Pushover.Solver;

/// <summary>What a member does at the motion last evaluated.</summary>
internal struct MemberResponse
{
    public Basic Deformation;
    public Basic Forces;
    public Yielding Yielding;
    public Tangent Tangent;
    public double PlasticSway;
    public double PlasticBow;
}

/// <summary>What a member remembers from one converged state to the next.</summary>
internal struct MemberMemory
{
    public double PlasticSway;
    public double PlasticBow;

    /// <summary>The shares of its strengths that are left: 1 until it fails.</summary>
    public double MomentLeft;
    public double ShearLeft;

    /// <summary>
    /// The axial force that sets its strengths while they are held, and what it was before its last move.
    /// </summary>
    public double HeldAxial;
    public double HeldBefore;
}

/// <summary>
/// The members of a frame in one analysis: their forces at a trial motion, their tangents, and their plastic memory.
/// </summary>
internal sealed class Structure : IElementMatrices
{
    private readonly FrameModel _model;
    private readonly Tangent[] _factored;
    private readonly double[] _heldMotion;
    private bool _factoredHeld;

    public Structure(FrameModel model)
    {
        _model = model;
        _heldMotion = new double[model.Equations];
        Responses = [.. model.Laws.Select(law => new MemberResponse { Tangent = ElasticTangent(law.Stiffness) })];
        Memories = [.. model.Laws.Select(_ => new MemberMemory { MomentLeft = 1, ShearLeft = 1 })];
        _factored = [.. Responses.Select(response => response.Tangent)];
    }

    /// <summary>The elastic frame without its P-delta.</summary>
    public static Structure OfFirstOrder(FrameModel model) => new(model) { _factoredHeld = true };

    public MemberResponse[] Responses { get; }

    public MemberMemory[] Memories { get; }

    /// <summary>
    /// Whether the strengths ignore changes of the axial force, and P-delta those of the motion, which makes the
    /// problem convex.
    /// </summary>
    public bool HoldsStrengths { get; private set; }

    /// <param name="motion">At which P-delta is held.</param>
    public void HoldStrengths(ReadOnlySpan<double> motion)
    {
        HoldsStrengths = true;
        motion.CopyTo(_heldMotion);
    }

    public void ReleaseStrengths() => HoldsStrengths = false;

    /// <summary>Makes the axial forces last evaluated those that set the strengths while they are held.</summary>
    public void HoldFromHere()
    {
        for (int member = 0; member < Memories.Length; member++)
        {
            Memories[member].HeldAxial = Responses[member].Forces.Axial;
        }
    }

    /// <summary>Moves the axial forces that set the held strengths towards those last evaluated.</summary>
    /// <param name="mostShare">Of the way there.</param>
    /// <param name="furthest">
    /// The longest move, as a share of a pier's crushing load; the others move in proportion.
    /// </param>
    public void MoveHeldStrengths(double mostShare, double furthest)
    {
        double share = mostShare;
        for (int member = 0; member < Memories.Length; member++)
        {
            share = Math.Min(share, furthest / AxialChange(member, Memories[member].HeldAxial));
        }

        for (int member = 0; member < Memories.Length; member++)
        {
            ref MemberMemory memory = ref Memories[member];
            memory.HeldBefore = memory.HeldAxial;
            memory.HeldAxial = double.Lerp(memory.HeldAxial, Responses[member].Forces.Axial, share);
        }
    }

    public void UndoMove()
    {
        foreach (ref MemberMemory memory in Memories.AsSpan())
        {
            memory.HeldAxial = memory.HeldBefore;
        }
    }

    /// <summary>From a given axial force to that last evaluated, as a share of a pier's crushing load.</summary>
    public double AxialChange(int member, double from) =>
        Math.Abs(Responses[member].Forces.Axial - from) / _model.Laws[member].CrushingLoad;

    /// <summary>Takes the forces with which the frame resists a motion away from <paramref name="residual"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Resist(ReadOnlySpan<double> motion, Span<double> residual)
    {
        Span<Limit> limits = stackalloc Limit[MemberLaw.MostLimits];
        for (int member = 0; member < Responses.Length; member++)
        {
            ref MemberResponse response = ref Responses[member];
            response.Deformation = _model.Deformation(member, motion);
            Respond(_model.Laws[member], Memories[member], limits, ref response);
            Basic forces = response.Forces;
            foreach (ref readonly MemberTerm term in _model.Terms(member))
            {
                residual[term.Equation] -=
                    term.Shortening * forces.Axial + term.Sway * forces.Sway + term.Bow * forces.Bow;
            }
        }

        for (int block = 0; block < _model.Blocks.Length; block++)
        {
            (int[] equations, double[] matrix) = _model.Blocks[block];
            ReadOnlySpan<double> moved = HoldsStrengths && IsSecondOrder(block) ? _heldMotion : motion;
            for (int i = 0, entry = 0; i < equations.Length; i++)
            {
                double force = 0;
                foreach (int equation in equations)
                {
                    force += matrix[entry++] * moved[equation];
                }

                residual[equations[i]] -= force;
            }
        }
    }

    /// <summary>Makes the state last evaluated the one that later trials start from.</summary>
    public void Commit()
    {
        for (int member = 0; member < Memories.Length; member++)
        {
            ref MemberMemory memory = ref Memories[member];
            memory.PlasticSway = Responses[member].PlasticSway;
            memory.PlasticBow = Responses[member].PlasticBow;
        }
    }

    /// <summary>Passes on the tangents that have changed enough to be worth a new factorisation.</summary>
    /// <param name="blend">
    /// The share of the elastic stiffness that yielded members get back, to shorten a wild step.
    /// </param>
    /// <param name="slack">The relative change that is ignored.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void UpdateTangents(ILinearSystem system, double blend, double slack)
    {
        for (int block = 0; _factoredHeld != HoldsStrengths && block < _model.SecondOrderBlocks.Count; block++)
        {
            system.Invalidate(_factored.Length + _model.SecondOrderBlocks.First + block);
        }

        _factoredHeld = HoldsStrengths;
        double elasticShare = Tuning.Hardening + blend;
        for (int member = 0; member < Responses.Length; member++)
        {
            Tangent wanted = Responses[member].Tangent;
            if (Responses[member].Yielding != Yielding.None)
            {
                Basic elastic = _model.Laws[member].Stiffness;
                double own = 1 - elasticShare;
                wanted = new Tangent(
                    own * wanted.SwaySway + elasticShare * elastic.Sway,
                    own * wanted.SwayBow,
                    own * wanted.BowBow + elasticShare * elastic.Bow,
                    own * wanted.SwayByAxial,
                    own * wanted.BowByAxial,
                    Math.Max(wanted.AxialShare, elasticShare)
                );
            }

            ref Tangent used = ref _factored[member];
            if (
                Differs(wanted.SwaySway, used.SwaySway, slack)
                || Differs(wanted.BowBow, used.BowBow, slack)
                || Differs(wanted.SwayBow, used.SwayBow, slack)
                || Differs(wanted.SwayByAxial, used.SwayByAxial, slack)
                || Differs(wanted.BowByAxial, used.BowByAxial, slack)
                || Differs(wanted.AxialShare, used.AxialShare, slack)
            )
            {
                used = wanted;
                system.Invalidate(member);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(int element, ReadOnlySpan<int> places, Span<double> matrix, int stride)
    {
        if (element >= _factored.Length)
        {
            if (_factoredHeld && IsSecondOrder(element - _factored.Length))
            {
                return;
            }

            double[] block = _model.Blocks[element - _factored.Length].Matrix;
            for (int i = 0, entry = 0; i < places.Length; i++)
            {
                foreach (int place in places)
                {
                    matrix[places[i] * stride + place] += block[entry++];
                }
            }

            return;
        }

        ReadOnlySpan<MemberTerm> terms = _model.Terms(element);
        Tangent k = _factored[element];
        double axial = k.AxialShare * _model.Laws[element].Stiffness.Axial;
        for (int i = 0; i < terms.Length; i++)
        {
            MemberTerm row = terms[i];
            double onShortening = axial * (row.Shortening + row.Sway * k.SwayByAxial + row.Bow * k.BowByAxial);
            double onSway = row.Sway * k.SwaySway + row.Bow * k.SwayBow;
            double onBow = row.Sway * k.SwayBow + row.Bow * k.BowBow;
            Span<double> line = matrix.Slice(places[i] * stride, stride);
            for (int j = 0; j < terms.Length; j++)
            {
                line[places[j]] += onShortening * terms[j].Shortening + onSway * terms[j].Sway + onBow * terms[j].Bow;
            }
        }
    }

    private static Tangent ElasticTangent(in Basic stiffness) => new(stiffness.Sway, 0, stiffness.Bow, 0, 0);

    private static bool Differs(double wanted, double used, double slack) =>
        Math.Abs(wanted - used) > slack * Math.Abs(used);

    private bool IsSecondOrder(int block) =>
        (uint)(block - _model.SecondOrderBlocks.First) < _model.SecondOrderBlocks.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Respond(MemberLaw law, in MemberMemory memory, Span<Limit> limits, ref MemberResponse response)
    {
        Basic stiffness = law.Stiffness;
        Basic deformation = response.Deformation + law.Rest;
        bool lifted = law.LiftsOff && deformation.Axial < 0;
        double axial = (lifted ? Tuning.Hardening : 1) * stiffness.Axial * deformation.Axial;
        double sway = stiffness.Sway * (deformation.Sway - memory.PlasticSway);
        double bow = stiffness.Bow * (deformation.Bow - memory.PlasticBow);

        // The limits are symmetric about the centre of the admissible forces.
        double centreSway = 0;
        double centreBow = 0;
        if (law.Part is { } part)
        {
            centreSway = part.Centre.Sway;
            centreBow = part.Centre.Bow;
            sway -= centreSway;
            bow -= centreBow;
        }

        limits = limits[..law.Limits(HoldsStrengths ? memory.HeldAxial : axial, limits)];
        if (HoldsStrengths || memory.ShearLeft < 1)
        {
            foreach (ref Limit limit in limits)
            {
                double left = limit.IsShear ? memory.ShearLeft : memory.MomentLeft;
                double follows = HoldsStrengths ? 0 : 1;
                limit = new Limit(
                    left * limit.Intercept,
                    limit.Slope,
                    follows * left * limit.InterceptRate,
                    follows * limit.SlopeRate,
                    limit.IsShear
                );
            }
        }

        if (limits[0].Intercept <= 0)
        {
            response.Yielding = Yielding.Flexure | Yielding.Bowed;
            response.Tangent = new Tangent(0, 0, 0, 0, 0);
            sway = 0;
            bow = 0;
            response.PlasticSway = deformation.Sway;
            response.PlasticBow = deformation.Bow;
        }
        else if (ReturnMapping.Admits(limits, sway, bow))
        {
            response.Yielding = Yielding.None;
            response.Tangent = ElasticTangent(stiffness);
            response.PlasticSway = memory.PlasticSway;
            response.PlasticBow = memory.PlasticBow;
        }
        else
        {
            response.Yielding = ReturnMapping.Project(limits, stiffness, ref sway, ref bow, out response.Tangent);
            response.PlasticSway = deformation.Sway - (sway + centreSway) / stiffness.Sway;
            response.PlasticBow = deformation.Bow - (bow + centreBow) / stiffness.Bow;
        }

        if (lifted)
        {
            response.Yielding |= Yielding.Lifted;
            response.Tangent = response.Tangent with { AxialShare = Tuning.Hardening };
        }

        response.Forces = new Basic(
            axial,
            sway + centreSway + Tuning.Hardening * stiffness.Sway * response.PlasticSway,
            bow + centreBow + Tuning.Hardening * stiffness.Bow * response.PlasticBow
        );
    }
}
