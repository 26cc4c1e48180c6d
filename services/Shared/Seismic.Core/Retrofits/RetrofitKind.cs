using Google.Protobuf.Reflection;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits;

/// <summary>
/// All that the platform knows of one kind of intervention. Each case of the contract's `Intervention.kind` has one
/// such class in the folder Kinds, named after it: `gable_tying` has GableTyingKind.
/// </summary>
internal abstract class RetrofitKind
{
    public abstract Kind Case { get; }

    /// <summary>As a file spells it: "gable_tying".</summary>
    public string Key => Field.Name;

    public FieldDescriptor Field => Intervention.Descriptor.FindFieldByNumber((int)Case);

    /// <summary>In lower case, as within a sentence.</summary>
    public abstract Words Name { get; }

    public abstract Placement Placement { get; }

    /// <summary>A design gives a place at most one intervention of each family. Most kinds are their own.</summary>
    public abstract Kind Family { get; }

    /// <summary>
    /// Its values come from tests or a system's qualification, so a design takes them from the building's retrofits.
    /// </summary>
    public abstract bool NeedsEngineersValues { get; }

    public abstract MechanismEffect OnMechanisms { get; }

    public abstract FrameEffect OnFrame { get; }

    /// <param name="level">The method's level, 1 or 2.</param>
    public abstract P100Credit CreditInP100(Intervention intervention, int level);

    /// <summary>Where a design could put it, before its own lists of walls, members and storeys narrow that.</summary>
    /// <param name="isRequired">Whether the brief requires it, and does not only offer it.</param>
    public abstract IEnumerable<PossiblePlace> PlacesIn(BuildingPlaces places, Intervention size, bool isRequired);

    /// <summary>Reads an intervention, changes the building, and counts its quantities.</summary>
    /// <param name="fields">Those under its key.</param>
    public abstract void Apply(RetrofitDraft retrofit, Intervention intervention, Fields fields);
}

/// <summary>Which local mechanisms an intervention changes, and which of them it can mend.</summary>
internal enum MechanismEffect
{
    /// <summary>It adds no weight to the walls, and does not hold them.</summary>
    None,

    /// <summary>It changes their loads, and mends none.</summary>
    WeightOnly,

    /// <summary>It can mend those of its own wall, and of the walls in line with it.</summary>
    OwnWall,

    /// <summary>As <see cref="OwnWall"/>, and it holds the walls that cross its own.</summary>
    OwnAndCrossingWalls,

    /// <summary>It holds every wall of its storey.</summary>
    WholeStorey,
}

/// <summary>Whether an intervention changes the pushovers, and which of their failures it can mend.</summary>
internal enum FrameEffect
{
    /// <summary>It acts out of the walls' plane, which the frame leaves out.</summary>
    None,

    /// <summary>It changes the frame, and mends no failure of its members.</summary>
    Indirect,

    /// <summary>It can mend any failure of its own wall or member, but that of a joint.</summary>
    OwnMember,

    /// <summary>It can mend the joint of its own column.</summary>
    OwnJoint,

    /// <summary>It can mend any failure in its storey.</summary>
    WholeStorey,

    /// <summary>It relieves the other members. A design adds it a bay at a time in each facade.</summary>
    Bracing,
}
