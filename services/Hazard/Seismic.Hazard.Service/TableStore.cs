using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Seismic.Core.Messages;
using Seismic.Files.HazardSheets;
using Seismic.ServiceDefaults;

namespace Seismic.Hazard.Service;

/// <summary>Keeps the imported tables on disk, and in memory until another process replaces one.</summary>
internal sealed class TableStore(SeismicHome home, TimeProvider clock) : IHazardTables
{
    private readonly Lock _gate = new();
    private readonly Dictionary<HazardTableKind, (DateTime Written, object Table)> _loaded = [];

    public NationalGrid? Grid => Load(HazardTableKind.Grid, stored => new NationalGrid(stored.Nodes));

    public IReadOnlyList<IslandGroup>? Islands => Load(HazardTableKind.Islands, stored => stored.Islands);

    public MunicipalityList? Municipalities =>
        Load(HazardTableKind.Municipalities, stored => new MunicipalityList(stored.Municipalities));

    public async Task SaveAsync(ImportedTable imported, CancellationToken cancellation)
    {
        imported.Table.ImportedAt = clock.GetUtcNow().ToTimestamp();
        await WholeFile.WriteAsync(PathOf(imported.Kind), imported.Table.ToByteArray(), cancellation);
        lock (_gate)
        {
            _loaded.Remove(imported.Kind);
        }
    }

    public IEnumerable<HazardTable> List() =>
        System.Enum.GetValues<HazardTableKind>().Where(kind => File.Exists(PathOf(kind))).Select(Describe);

    private static StoredHazardTable Read(HazardTableKind kind, string path)
    {
        StoredHazardTable? stored = null;
        try
        {
            stored = StoredHazardTable.Parser.ParseFrom(File.ReadAllBytes(path));
        }
        catch (InvalidProtocolBufferException)
        {
            // Reported below, with what to do.
        }

        return stored?.FormatVersion == TableImport.FormatVersion
            ? stored
            : throw new MissingTableException(
                kind,
                new Problem
                {
                    File = path,
                    MessageWords = Words.Of(
                        "hazard.table_damaged",
                        "this table is damaged, or was written by a newer version: run `seismic hazard import` again."
                    ),
                }
            );
    }

    private HazardTable Describe(HazardTableKind kind)
    {
        try
        {
            StoredHazardTable stored = Read(kind, PathOf(kind));
            return new HazardTable
            {
                Kind = kind,

                // Every organisation sees the list, and the importer's folders are not theirs to know.
                FileName = stored.FileName.Split('/', '\\')[^1],
                Rows = stored.Nodes.Count + stored.Islands.Count + stored.Municipalities.Count,
                ImportedAt = stored.ImportedAt,
            };
        }
        catch (MissingTableException damaged)
        {
            return new HazardTable { Kind = kind, ProblemWords = damaged.Problem.MessageWords };
        }
    }

    private string PathOf(HazardTableKind kind) => home.FileAt("hazard", $"{Names.Plain(kind)}.pb");

    private T? Load<T>(HazardTableKind kind, Func<StoredHazardTable, T> prepare)
        where T : class
    {
        var file = new FileInfo(PathOf(kind));
        lock (_gate)
        {
            if (file.Exists && _loaded.GetValueOrDefault(kind).Written != file.LastWriteTimeUtc)
            {
                _loaded[kind] = (file.LastWriteTimeUtc, prepare(Read(kind, file.FullName)));
            }

            return file.Exists ? (T)_loaded[kind].Table : null;
        }
    }
}
