name: Precedent
description: Annotates what a pull request introduces in Java code, without building or running it.
branding:
  icon: git-pull-request
  color: gray-dark
inputs:
  base:
    description: The revision to compare with. Without one, every file is checked.
    default: ${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha }}
  path:
    description: The folder to check.
    default: .
  all-rules:
    description: Include the advice tier.
    default: "false"
  sarif-file:
    description: Also write the findings to this file, as SARIF.
    default: ""
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v4
      with:
        node-version: 20
    # In the action's own folder, so that npm reads nothing from the code under review.
    - name: Install Precedent
      shell: bash
      working-directory: ${{ github.action_path }}
      run: npm ci --include=dev --no-audit --no-fund --loglevel=error
    - name: Check
      shell: bash
      env:
        BASE: ${{ inputs.base }}
        CHECK_PATH: ${{ inputs.path }}
        ALL_RULES: ${{ inputs.all-rules }}
        SARIF_FILE: ${{ inputs.sarif-file }}
      run: |
        cd -- "$CHECK_PATH"
        check=(node "$GITHUB_ACTION_PATH/dist/bin/precedent.js" check)
        if [ -n "$BASE" ]; then check+=("--base=$BASE"); fi
        if [ "$ALL_RULES" = true ]; then check+=(--all-rules); fi

        status=0
        annotations=$("${check[@]}" --format github) || status=$?
        printf '%s\n' "$annotations"
        if [ "$status" -gt 1 ]; then exit "$status"; fi

        if [ -n "$SARIF_FILE" ]; then
          sarif=$("${check[@]}" --format sarif 2>/dev/null) || [ $? -eq 1 ]
          cd "$GITHUB_WORKSPACE"
          # The pull request could have put a link in its place.
          rm -f -- "$SARIF_FILE"
          printf '%s\n' "$sarif" >"$SARIF_FILE"
        fi
        # Findings are errors only where the repository's settings say fail-on-findings.
        if grep -q '^::error ' <<<"$annotations"; then exit 1; fi
