using System.Diagnostics;
using Seismic.Assessment.Design.Choices;
using Seismic.Core.Buildings;
using Seismic.Core.Retrofits;

namespace Seismic.Assessment.Design.Searching;

/// <summary>
/// Which works can act on the place where an analysis gives way. It guides the search, and decides nothing.
/// </summary>
internal sealed class ChoiceEffects(Building building)
{
    private readonly ILookup<string, string> _inLine = (
        from line in building.Plan.Lines
        from wall in line.Walls
        from other in line.Walls
        select (Key: wall.Id, other.Id)
    ).ToLookup(entry => entry.Key, entry => entry.Id);

    private readonly ILookup<(string Wall, int Storey), string> _crossing = (
        from line in building.Plan.Lines
        from storey in Enumerable.Range(1, building.StoreyCount)
        from crossing in line.Crossings(storey)
        from wall in line.Walls
        from other in crossing.Other.Panels(storey)
        where
            other.Span.Contains(crossing.OtherPosition, other.Reach)
            && line.SpanOf(wall).Contains(crossing.Position, other.Reach)
        select (Key: (wall.Id, storey), other.Wall.Id)
    ).ToLookup(entry => entry.Key, entry => entry.Id);

    public bool ActsOn(Choice choice, WeakPlace weak, bool isMechanism) =>
        choice.Place.Reaches(weak.Storey) && (isMechanism ? Holds(choice, weak) : Strengthens(choice, weak));

    private static bool Strengthens(Choice choice, WeakPlace weak)
    {
        bool isJoint = weak.Failure == FailureKind.JointTension;
        bool isOnMember = choice.Place.Member == weak.Member;
        return choice.Kind.OnFrame switch
        {
            FrameEffect.None or FrameEffect.Indirect or FrameEffect.Bracing => false,
            FrameEffect.OwnMember => !isJoint && isOnMember && choice.Place.Wall == weak.Wall,
            FrameEffect.OwnJoint => isJoint && isOnMember,
            FrameEffect.WholeStorey => true,
            var unknown => throw new UnreachableException($"No rule for {unknown}."),
        };
    }

    private bool Holds(Choice choice, WeakPlace weak)
    {
        bool IsInLine() => _inLine[weak.Wall].Contains(choice.Place.Wall);
        bool Crosses() => _crossing[(weak.Wall, weak.Storey)].Contains(choice.Place.Wall);
        return choice.Kind.OnMechanisms switch
        {
            MechanismEffect.None or MechanismEffect.WeightOnly => false,
            MechanismEffect.OwnWall => IsInLine(),
            MechanismEffect.OwnAndCrossingWalls => IsInLine() || Crosses(),
            MechanismEffect.WholeStorey => true,
            var unknown => throw new UnreachableException($"No rule for {unknown}."),
        };
    }
}
