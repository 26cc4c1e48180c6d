using Seismic.Assessment.Design.Choices;
using Seismic.Core.BuildingFiles;
using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Core.Retrofits;

namespace Seismic.Assessment.Design;

/// <summary>A design job once it has been checked.</summary>
/// <param name="AsIs">The building with no retrofits.</param>
/// <param name="Effort">In assessments of one state.</param>
internal sealed record DesignFile(
    BuildingInput AsIs,
    BuildingFile Building,
    DesignBrief Brief,
    int Effort,
    BuildingPlaces Places,
    Offer Offer,
    Prices Prices,
    Retrofitter Retrofitter
)
{
    public const string BriefPath = "brief";
    public const string PricesPath = "price_list";

    public const int DefaultEffort = 120;

    private const int MostEffort = 2000;

    /// <param name="defaultSizes">What is offered of each kind that the brief does not offer itself.</param>
    /// <param name="illustrativePrices">For the quantities that the job does not price.</param>
    /// <exception cref="InvalidInputException">
    /// The building's problems have their paths in it; the others start at `brief` or `price_list`.
    /// </exception>
    public static DesignFile Read(DesignJob job, IEnumerable<Intervention> defaultSizes, PriceList illustrativePrices)
    {
        BuildingFile building = ReadBuilding(job.Building);
        var fields = new Fields(job, "", new Findings());
        Fields brief = fields.Child(BriefPath);
        Fields priceList = fields.Child(PricesPath);
        foreach (Fields file in new[] { brief, priceList }.Where(file => file.Has("format_version")))
        {
            file.CheckFormatVersion();
        }

        CheckTarget(brief);
        int effort = (int)(brief.OptionalNumber("effort", new Bounds(1, MostEffort)) ?? DefaultEffort);
        var prices = Prices.Read(priceList, illustrativePrices);
        var places = new BuildingPlaces(building.States[0].Building);
        var retrofitter = new Retrofitter(building.States[0].Building);
        IEnumerable<Intervention> engineersSizes = job
            .Building.Retrofits.SelectMany(retrofit => retrofit.Interventions)
            .Where(size => RetrofitKinds.Of(size).NeedsEngineersValues)
            .Distinct();
        var offer = Offer.Read(brief, defaultSizes.Concat(engineersSizes), places, retrofitter);
        fields.Findings.ThrowIfAny();

        BuildingInput asIs = job.Building.Clone();
        asIs.Retrofits.Clear();
        return new DesignFile(asIs, building, job.Brief, effort, places, offer, prices, retrofitter);
    }

    /// <exception cref="InvalidInputException">
    /// The building has problems, or is of a kind that cannot be designed.
    /// </exception>
    public static BuildingFile ReadBuilding(BuildingInput input) =>
        input switch
        {
            { Site.Romania: not null } => throw InvalidInputException.At(
                "site.romania",
                Words.Of(
                    "design.italian_site_needed",
                    "a design needs an Italian site: its targets are those of NTC 2018."
                )
            ),
            { Frame: not null } => throw InvalidInputException.At(
                "frame",
                Words.Of(
                    "design.built_frame_needed",
                    "a design needs the frame that is built from the walls: no intervention reaches the one "
                        + "in the file."
                )
            ),
            _ => BuildingFile.Read(input),
        };

    /// <summary>Of these choices alone; null when they cannot be built.</summary>
    public List<BillItem>? BillOf(IEnumerable<Choice> choices)
    {
        var findings = new Findings();
        Building retrofitted = Retrofitter.Apply(RetrofitWriter.Write(choices), findings);
        return findings.Problems.Count == 0 ? Prices.Bill(retrofitted) : null;
    }

    /// <summary>NaN when they cannot be built.</summary>
    public double CostOf(IEnumerable<Choice> choices) => BillOf(choices) is { } bill ? Prices.Total(bill) : double.NaN;

    private static void CheckTarget(Fields brief)
    {
        const int MostClasses = 7;
        Fields target = brief.Child("target");
        brief.Choice("upgrade_case", UpgradeCase.Unspecified);
        target.OptionalNumber("zeta_e", Bounds.SafetyIndex);
        target.OptionalNumber("risk_classes", new Bounds(1, MostClasses));
        bool hasCode = target.Choice("code", CodeTarget.Unspecified) != CodeTarget.Unspecified;
        if (!hasCode && !target.Has("zeta_e") && !target.Has("risk_classes"))
        {
            target.Problem(
                "",
                Words.Of(
                    "design.target_missing",
                    "is required: give zeta_e, risk_classes, or code as improvement or upgrade."
                )
            );
        }
    }
}
