using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Hazard;

/// <summary>Many sites under one reading of the tables, each with its own answer.</summary>
internal sealed class SiteBatch(IHazardTables tables) : IHazardTables
{
    private const int MostSites = 10_000;

    private readonly Lazy<NationalGrid?> _grid = new(() => tables.Grid);
    private readonly Lazy<IReadOnlyList<IslandGroup>?> _islands = new(() => tables.Islands);
    private readonly Lazy<MunicipalityList?> _municipalities = new(() => tables.Municipalities);

    public NationalGrid? Grid => _grid.Value;

    public IReadOnlyList<IslandGroup>? Islands => _islands.Value;

    public MunicipalityList? Municipalities => _municipalities.Value;

    public BatchGetSiteHazardsResponse Resolve(BatchGetSiteHazardsRequest request, CancellationToken cancellation) =>
        request.Sites.Count > MostSites
            ? throw InvalidInputException.At(
                "sites",
                Words.Of("hazard.sites_over_limit", $"{request.Sites.Count} sites is over the limit of {MostSites}.")
            )
            : new BatchGetSiteHazardsResponse { Sites = { request.Sites.Select(site => Answer(site, cancellation)) } };

    private SiteAnswer Answer(SiteInput site, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return new SiteAnswer { Site = new SiteResolver(this).Resolve(new GetSiteHazardRequest { Site = site }) };
        }
        catch (InvalidInputException fault)
        {
            return new SiteAnswer { Problem = fault.Problems[0] };
        }
        catch (MissingTableException missing)
        {
            return new SiteAnswer { Problem = missing.Problem, MissingTable = missing.Kind };
        }
    }
}
