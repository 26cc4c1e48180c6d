using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;
using Seismic.Core.Input;

namespace Seismic.Core.Retrofits;

/// <summary>Puts one retrofit after another on a building that has been read once.</summary>
internal sealed class Retrofitter(Building asIs)
{
    private readonly RetrofitReader _reader = new(
        asIs,
        new WallSet(
            new OrderedDictionary<string, Wall?>(asIs.Walls.Select(wall => KeyValuePair.Create(wall.Id, (Wall?)wall)))
        )
    );

    /// <exception cref="InvalidInputException">With paths that start at `interventions`.</exception>
    public Building Apply(IReadOnlyCollection<Intervention> interventions)
    {
        var findings = new Findings();
        Building building = Apply(interventions, findings);
        findings.ThrowIfAny();
        return building;
    }

    /// <returns>A building that is sound only if no problem has been noted.</returns>
    public Building Apply(IReadOnlyCollection<Intervention> interventions, Findings findings) =>
        interventions.Count == 0
            ? asIs
            : _reader.Read(new Fields(new RetrofitInput { Interventions = { interventions } }, "", findings));
}
