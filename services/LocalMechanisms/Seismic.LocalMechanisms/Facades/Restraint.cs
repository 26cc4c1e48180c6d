using Seismic.Codes;
using Seismic.Core.Members;
using Seismic.Core.Messages;
using Seismic.LocalMechanisms.RigidBodies;

namespace Seismic.LocalMechanisms.Facades;

/// <summary>Something that holds a facade all along the top of a storey.</summary>
/// <param name="Capacity">kN/m; null when the file gives none.</param>
/// <param name="PerPull">The force in it for each kN/m that the wall pulls with.</param>
internal sealed record Restraint(RestraintKind Kind, double? Capacity, double PerPull = 1)
{
    /// <summary>The pull that it resists, kN per metre of wall; infinite when its capacity is not known.</summary>
    public double Pull => (Capacity ?? double.PositiveInfinity) / PerPull;
}

/// <summary>What holds the top of one storey of a facade, beside its ties.</summary>
/// <param name="HeldBy">What stops it from moving outwards at all; null when nothing does.</param>
/// <param name="Restraints">A ring beam, or a floor's anchors and its diaphragm. The weakest decides.</param>
internal sealed record Hold(Words? HeldBy, IReadOnlyList<Restraint> Restraints)
{
    /// <summary>The movement at which a restraint is lost in the non-linear analysis, as for a tie, m.</summary>
    public const double Reach = TieSteel.UsualElongationMm / Units.MmPerM;

    public static Hold None { get; } = new(null, []);

    public bool Exists => HeldBy is not null || Restraints.Count > 0;

    /// <summary>The pull at which it gives way, kN/m; zero when it never does, or there is none.</summary>
    public double Pull { get; } =
        HeldBy is null && Restraints.Count > 0 ? Restraints.Min(restraint => restraint.Pull) : 0;

    public Words Label => Restraints is [{ Kind: RestraintKind.RingBeam }] ? ForceNames.RingBeam : ForceNames.TiedFloor;

    /// <summary>A floor of unknown strength is taken as one that never gives way.</summary>
    public static Hold OfFloor(int storey, params Restraint[] restraints)
    {
        bool hasLimit = restraints.Any(restraint => restraint.Capacity is not null);
        Words? heldBy = hasLimit
            ? null
            : Words.Of("mechanism.floor_storey_tied_wall", $"the floor of storey {storey} is tied to the wall");
        return new Hold(heldBy, restraints);
    }
}
