using Seismic.Core.BuildingFiles;
using Seismic.Core.Sites;
using Seismic.Files.Yaml;
using Seismic.Hazard;
using Seismic.LocalMechanisms;
using Seismic.Pushover;

namespace Seismic.Evidence.Buildings;

/// <summary>The example files, and the engines called directly on a building that has its own hazard rows.</summary>
internal static class Examples
{
    private static readonly Lazy<BuildingInput> ParsedHouse = new(HouseWithRigidFloors);

    /// <summary>The example house with rigid floors.</summary>
    public static BuildingInput House => ParsedHouse.Value.Clone();

    public static T Read<T>(string name)
        where T : Google.Protobuf.IMessage, new() =>
        InputDocument.Parse(name, File.ReadAllBytes(Repository.PathOf("examples", name))).Read<T>(_ => { });

    public static SiteHazard Hazard(SiteInput site) =>
        new SiteResolver(new TablesInMemory()).Resolve(
            new GetSiteHazardRequest { Site = site, Spectra = new SpectraOptions() }
        );

    public static SeismicSite Site(SiteInput site) => SeismicSite.From(Hazard(site));

    public static GlobalResults Global(BuildingInput input, int state = 0, WorkShare? share = null) =>
        GlobalAssessment.Run(
            BuildingFile.Read(input).States[state],
            Site(input.Site),
            share ?? new WorkShare(),
            null,
            CancellationToken.None
        );

    public static LocalResults Local(BuildingInput input, int state = 0) =>
        MechanismAssessment.Run(
            BuildingFile.Read(input).States[state].Building,
            Site(input.Site),
            CancellationToken.None
        );

    private static BuildingInput HouseWithRigidFloors()
    {
        BuildingInput house = Read<BuildingInput>("house.yaml");
        foreach (FloorInput floor in house.Floors)
        {
            floor.Diaphragm = Diaphragm.Rigid;
            floor.FloorType = FloorType.Unspecified;
        }

        return house;
    }

    internal sealed class TablesInMemory : IHazardTables
    {
        public NationalGrid? Grid { get; set; }

        public IReadOnlyList<IslandGroup>? Islands { get; set; }

        public MunicipalityList? Municipalities { get; set; }
    }
}
