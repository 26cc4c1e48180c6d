using Seismic.Assessment.Design.Choices;
using Seismic.Core.Buildings;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Assessment.Design.Searching;

/// <summary>Which works can act on the place where an analysis gives way. It guides the search, and decides nothing.</summary>
internal sealed class Culprits(Building building)
{
    private readonly Dictionary<string, HashSet<string>> _inLine = building
        .Plan.Lines.SelectMany(
            line => line.Walls,
            (line, wall) => (wall.Id, Walls: line.Walls.Select(other => other.Id).ToHashSet())
        )
        .ToDictionary();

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

    private static bool Strengthens(Choice choice, WeakPlace weak) =>
        choice.Kind switch
        {
            Kind.FloorTying or Kind.GableTying or Kind.Braces or Kind.InfillMeshes => false,
            Kind.FloorStiffening => true,
            Kind.JointPlates => weak.Failure == FailureKind.JointTension && choice.Place.Member == weak.Member,
            _ => weak.Failure != FailureKind.JointTension
                && (choice.Place.Wall, choice.Place.Member) == (weak.Wall, weak.Member),
        };

    // A wall is held out of its plane by its floors, and through the walls that cross it.
    private bool Holds(Choice choice, WeakPlace weak) =>
        choice.Kind == Kind.FloorTying
        || _inLine.GetValueOrDefault(weak.Wall)?.Contains(choice.Place.Wall) == true
        || (
            choice.Kind is Kind.Ties or Kind.RingBeam or Kind.Resisto or Kind.Plaster
            && _crossing[(weak.Wall, weak.Storey)].Contains(choice.Place.Wall)
        );
}
