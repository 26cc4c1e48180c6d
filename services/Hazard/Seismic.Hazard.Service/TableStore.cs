using Google.Protobuf;
using Seismic.Core;
using Seismic.Hazard.Import;
using Seismic.ServiceDefaults;

namespace Seismic.Hazard.Service;

/// <summary>Keeps the imported tables on disk, and in memory until another process replaces one.</summary>
internal sealed class TableStore(SeismicHome home) : IHazardTables
{
    private readonly Lock _gate = new();
    private readonly Dictionary<HazardTableKind, (DateTime Written, object Table)> _loaded = [];

    public NationalGrid? Grid => Load(HazardTableKind.Grid, stored => new NationalGrid(stored.Nodes));

    public IReadOnlyList<IslandGroup>? Islands => Load(HazardTableKind.Islands, stored => stored.Islands);

    public MunicipalityList? Municipalities => Load(HazardTableKind.Municipalities, stored => new MunicipalityList(stored.Municipalities));

    public async Task SaveAsync(ImportedTable imported, CancellationToken cancellation)
    {
        await WholeFile.WriteAsync(PathOf(imported.Kind), imported.Table.ToByteArray(), cancellation);
        lock (_gate)
        {
            _loaded.Remove(imported.Kind);
        }
    }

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
            : throw new MissingTableException(kind, new Problem { File = path, Message = "this table is damaged, or was written by a newer version: run `seismic hazard import` again." });
    }

    private string PathOf(HazardTableKind kind) => home.FileAt("hazard", $"{Names.Words(kind)}.pb");

    private T? Load<T>(HazardTableKind kind, Func<StoredHazardTable, T> prepare) where T : class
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
