namespace Seismic.Core.Messages;

/// <summary>Reads and writes each text of jobs, designs and portfolios together with its phrase.</summary>
internal static class JobWords
{
    extension(JobFailure failure)
    {
        public Words MessageWords
        {
            get => Words.Stored(failure.Message, failure.MessagePhrase);
            set => (failure.Message, failure.MessagePhrase) = value;
        }
    }

    extension(PreviewJobResponse response)
    {
        public Words SummaryWords
        {
            get => Words.Stored(response.Summary, response.SummaryPhrase);
            set => (response.Summary, response.SummaryPhrase) = value;
        }
    }

    extension(HazardTable table)
    {
        public Words ProblemWords
        {
            get => Words.Stored(table.Problem, table.ProblemPhrase);
            set => (table.Problem, table.ProblemPhrase) = value;
        }
    }

    extension(DesignGoal goal)
    {
        public Words DescriptionWords
        {
            get => Words.Stored(goal.Description, goal.DescriptionPhrase);
            set => (goal.Description, goal.DescriptionPhrase) = value;
        }
    }

    extension(DesignObstacle obstacle)
    {
        public Words DescriptionWords
        {
            get => Words.Stored(obstacle.Description, obstacle.DescriptionPhrase);
            set => (obstacle.Description, obstacle.DescriptionPhrase) = value;
        }

        public Words ReasonWords
        {
            get => Words.Stored(obstacle.Reason, obstacle.ReasonPhrase);
            set => (obstacle.Reason, obstacle.ReasonPhrase) = value;
        }
    }

    extension(TrialOutcome outcome)
    {
        public Words ProblemWords
        {
            get => Words.Stored(outcome.Problem, outcome.ProblemPhrase);
            set => (outcome.Problem, outcome.ProblemPhrase) = value;
        }
    }

    extension(ScreenedRow row)
    {
        public Words GovernedByWords
        {
            get => Words.Stored(row.GovernedBy, row.GovernedByPhrase);
            set => (row.GovernedBy, row.GovernedByPhrase) = value;
        }

        public WordsList MessageWords => new(row.Messages, row.MessagePhrases);

        public WordsList AssumptionWords => new(row.Assumptions, row.AssumptionPhrases);
    }

    extension(MacroseismicEstimate estimate)
    {
        public WordsList AssumptionWords => new(estimate.Assumptions, estimate.AssumptionPhrases);
    }

    extension(CaseOutput output)
    {
        public Words ProblemWords
        {
            get => Words.Stored(output.Problem, output.ProblemPhrase);
            set => (output.Problem, output.ProblemPhrase) = value;
        }
    }
}
