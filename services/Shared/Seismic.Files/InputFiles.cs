using Seismic.Core.Checks;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Forces;
using Seismic.Files.Yaml;

namespace Seismic.Files;

/// <summary>Tells a building file from a check file by its top keys, and reads a check with its table.</summary>
internal static class InputFiles
{
    public static bool IsBuilding(this InputDocument document) =>
        document.HasTopKey(key => key is "walls" or "concrete");

    // A Romanian building has the top key p100, as one of the checks has.
    public static bool IsCheck(this InputDocument document) =>
        document.HasTopKey(CheckFile.IsTopKey) && !document.IsBuilding();

    /// <param name="fetch">Gives the table of forces that the file names.</param>
    /// <exception cref="InvalidInputException">With every problem found, by line.</exception>
    public static CheckInput ReadCheck(this InputDocument document, Func<string, byte[]> fetch) =>
        document.Read<CheckInput>(input =>
        {
            if (input.Piers?.ForcesFile.Trim() is { Length: > 0 } name)
            {
                AddForces(input.Piers, name, fetch);
            }

            CheckFile.Read(input);
        });

    private static void AddForces(PierTableCheck check, string name, Func<string, byte[]> fetch)
    {
        try
        {
            ForceTable.ReadInto(check, fetch(name));
            check.ForcesFile = "";
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException(
                fault.Problems.Select(problem => new Problem
                {
                    Path = "piers.forces_file",
                    MessageWords = InvalidInputException.InWords(
                        new Problem(problem) { File = problem.File.Length > 0 ? problem.File : Spelling.Shorten(name) }
                    ),
                })
            );
        }
    }
}
