using Seismic.Evidence.Fuzzing;

namespace Seismic.Tests.Core;

public sealed class FuzzTests
{
    [Fact]
    public void The_files_that_the_fuzzing_starts_from_are_sound() =>
        Assert.All(Seeds.All.SelectMany(kind => kind.Samples), sample =>
            Assert.All(sample.Read().OfType<ScreenedRow>(), row =>
                Assert.True(row.Method != ScreeningMethod.Unspecified || row.Row.BuildingFile.Length > 0, $"{row}")
            )
        );

    [Fact]
    public async Task Oversized_and_damaged_files_are_read_or_refused_under_a_memory_cap()
    {
        var log = new StringWriter();

        Assert.True(await Fuzz.RunAsync(450, log), log.ToString());

        // The damage must neither spare every file nor stop each at the door.
        Assert.All(Seeds.All, kind =>
            Assert.Matches($@"(?m)^{kind.Kind}: of 50, [1-9]\d* read, [1-9]\d* refused", log.ToString())
        );
    }
}
