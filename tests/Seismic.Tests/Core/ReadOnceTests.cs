using Seismic.Core.BuildingFiles;
using Seismic.Core.Input;
using Seismic.Core.Messages;
using Seismic.Files.Yaml;
using Seismic.Reporting;

namespace Seismic.Tests.Core;

public sealed class ReadOnceTests
{
    [Fact]
    public void Copies_of_one_input_are_read_once_however_many_threads_ask()
    {
        int readings = 0;
        var recent = new RecentFiles<int>(_ => Interlocked.Increment(ref readings));

        Parallel.For(0, 50, _ => recent.Read(Examples.House));

        Assert.Equal(1, readings);
    }

    [Fact]
    public void A_changed_input_is_read_again_and_leaves_the_first_reading_alone()
    {
        var recent = new RecentFiles<WallInput>(input => input.Walls[0]);
        BuildingInput house = Examples.House;
        recent.Read(house);

        house.Walls[0].Id = "renamed";

        Assert.Equal("renamed", recent.Read(house).Id);
        Assert.Equal(Examples.House.Walls[0].Id, recent.Read(Examples.House).Id);
    }

    [Fact]
    public void The_file_that_was_used_longest_ago_is_forgotten_and_so_is_a_refusal()
    {
        List<string> read = [];
        var recent = new RecentFiles<string>(input =>
        {
            read.Add(input.Name);
            return input.Name == "bad" ? throw new InvalidInputException([new Problem()]) : input.Name;
        });
        void Read(string name) => recent.Read(new BuildingInput { Name = name });
        for (int file = 0; file < RecentFiles<string>.MostFiles; file++)
        {
            Read($"{file}");
        }

        read.Clear();
        Array.ForEach(["0", "new", "0", "1"], Read);
        Assert.Throws<InvalidInputException>(() => Read("bad"));
        Assert.Throws<InvalidInputException>(() => Read("bad"));

        Assert.Equal(["new", "1", "bad", "bad"], read);
    }

    [Theory]
    [InlineData("framed.yaml")]
    [InlineData("vaulted-house.yaml")]
    public void An_assessment_and_its_report_leave_the_shared_file_as_it_was(string name)
    {
        string path = Repository.PathOf("tests", "compatibility", "0.1.0", "inputs", name);
        BuildingInput building = InputDocument.Parse(name, File.ReadAllBytes(path)).Read<BuildingInput>(_ => { });
        building.Name = "assessed twice";
        GetJobResponse first = Assessed.Job(building).Clone();
        Reporting.Reports.Compose(first, Language.Italian);

        Assert.Equal(first.Result, Assessed.Job(building).Result);
    }
}
