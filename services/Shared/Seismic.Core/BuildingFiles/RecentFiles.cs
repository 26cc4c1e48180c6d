using Google.Protobuf;
using Seismic.Core.Input;

namespace Seismic.Core.BuildingFiles;

/// <summary>
/// The building files that this process has read last. A job's intake, tasks, verdict and report each carry the whole
/// input, and share one reading of it. What is read is shared between threads too, so nobody may change it.
/// </summary>
/// <param name="read">Must depend on the input alone.</param>
internal sealed class RecentFiles<TFile>(Func<BuildingInput, TFile> read)
{
    public const int MostFiles = 16;

    // The most recently used comes first.
    private readonly List<Entry> _entries = [];
    private readonly Lock _gate = new();

    /// <exception cref="InvalidInputException">With every problem found. A refusal is not kept.</exception>
    public TFile Read(BuildingInput input)
    {
        Entry entry = EntryOf(input.ToByteString());
        try
        {
            return entry.File.Value;
        }
        catch
        {
            lock (_gate)
            {
                _entries.Remove(entry);
            }

            throw;
        }
    }

    private Entry EntryOf(ByteString content)
    {
        lock (_gate)
        {
            // The file is read from a copy, since it keeps parts of its input and the caller may go on to change that.
            Entry entry = _entries.Find(known => known.Content == content)
                ?? new Entry(content, new Lazy<TFile>(() => read(BuildingInput.Parser.ParseFrom(content))));
            _entries.Remove(entry);
            _entries.Insert(0, entry);
            while (_entries.Count > 1 && IsOverfull())
            {
                _entries.RemoveAt(_entries.Count - 1);
            }

            return entry;
        }
    }

    // Together they are no larger than the largest single file.
    private bool IsOverfull() =>
        _entries.Count > MostFiles || _entries.Sum(entry => (long)entry.Content.Length) > InputLimits.FileBytes;

    private sealed record Entry(ByteString Content, Lazy<TFile> File);
}
