using Seismic.Core.Buildings;
using Seismic.Core.Buildings.Readers;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Kind = Seismic.V1.Intervention.KindOneofCase;

namespace Seismic.Core.Retrofits;

/// <summary>Applies a retrofit's interventions to the building as it is.</summary>
internal sealed class RetrofitReader(Building asIs, WallSet asIsWalls)
{
    private const int MostInterventions = 2000;

    private readonly BuildingPlaces _places = new(asIs);

    public Building Read(Fields retrofit)
    {
        var draft = new RetrofitDraft(_places, asIsWalls.Copy());
        var interventions = retrofit.Each<Intervention>("interventions", 1, MostInterventions);
        foreach ((Intervention intervention, Fields fields) in interventions)
        {
            if (intervention.KindCase == Kind.None)
            {
                string keys = string.Join(", ", RetrofitKinds.Keys);
                fields.Problem(
                    RetrofitKinds.Keys.First(),
                    Words.Of("retrofit.kind_missing", $"is required, or another of {keys}: name the intervention.")
                );
                continue;
            }

            RetrofitKind kind = RetrofitKinds.Of(intervention);
            kind.Apply(draft, intervention, fields.Child(kind.Key));
        }

        Building strengthened = draft.Finish();
        if (strengthened.Skeleton is { } skeleton && retrofit.Findings.Problems.Count == 0)
        {
            SkeletonSoundness.Check(strengthened, skeleton, retrofit.Findings);
        }

        return strengthened;
    }
}
